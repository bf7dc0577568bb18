package org.laneshare.web.worker.views;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laneshare.LaneShare;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Csv;
import org.laneshare.refined.Refinement;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.report.study.StudyChart;
import org.laneshare.report.working.Notes;
import org.laneshare.study.Question;
import org.laneshare.study.Study;
import org.laneshare.study.UsualRange;
import org.laneshare.units.UnreadableException;
import org.laneshare.web.form.Controls;
import org.laneshare.web.state.Memo;
import org.laneshare.web.worker.PageProxy;
import org.laneshare.web.worker.WorkerMessage.SaveFile;
import org.laneshare.web.worker.WorkerView;

/** One input varied over a range. */
final class StudyWorkerView implements WorkerView {
    private final PageProxy pageProxy;
    private final Set<Question.Overlay> overlays = EnumSet.of(Question.Overlay.CANDIDATES);
    private final Memo<Study> studies = new Memo<>();
    private final Memo<List<String>> ranges = new Memo<>();
    private Field varied = GirderFields.SPACING;
    private Effect effect = Effect.MOMENT;
    private Column column = Column.DESIGN;

    /** As typed, and empty for the usual end. They hold only for the field and the units that they were typed for. */
    private final String[] ends = {"", ""};

    private String endsFor = "";

    StudyWorkerView(PageProxy pageProxy) {
        this.pageProxy = pageProxy;
    }

    @Override
    public Node view(BridgeFile file, Sheet sheet) throws RefusedException {
        Bridge bridge = LaneShare.bridge(file);
        List<Field> fields = Question.fields(bridge);
        Field field = fields.contains(varied) ? varied : fields.get(0);
        if (!endsFor.equals(field.key() + sheet.units())) {
            Arrays.fill(ends, "");
            endsFor = field.key() + sheet.units();
        }
        List<Effect> effects = bridge instanceof Bridge.Girders girders
                ? Refinement.EFFECTS.stream()
                        .filter(one -> !girders.spans().places(one).isEmpty())
                        .toList()
                : List.of();
        Effect shown = effects.contains(effect) ? effect : Effect.MOMENT;
        List<String> usual = ranges.get(List.of(file, field), () -> UsualRange.of(file, bridge, field));
        Node controls = el(
                "div",
                attr("id", "study-controls"),
                Controls.bar(
                        Controls.menu("Vary", fields, Field::label, field, one -> varied = one),
                        end("From", 0, usual),
                        end("To", 1, usual),
                        sheet.unit(field.dimension()),
                        effects.isEmpty()
                                ? null
                                : Controls.menu("Effect", effects, Effect::label, shown, one -> effect = one),
                        Controls.toggle(
                                "Factor",
                                List.of(Column.DESIGN, Column.FATIGUE),
                                Column::label,
                                column,
                                one -> column = one)),
                Controls.bar(Arrays.stream(Question.Overlay.values())
                        .filter(one -> !effects.isEmpty() || one == Question.Overlay.CANDIDATES)
                        .map(one -> Controls.checkbox(one.label(), overlays, one))
                        .toList()));
        try {
            Question question = Question.of(
                    field,
                    ends[0].isBlank() ? usual.get(0) : ends[0],
                    ends[1].isBlank() ? usual.get(1) : ends[1],
                    sheet.units(),
                    shown,
                    column,
                    overlays);
            Study study =
                    studies.get(List.of(file, question), () -> new Study(file, bridge, question, pageProxy::progress));
            return el("div", controls, results(study, sheet));
        } catch (UnreadableException e) {
            return el("div", controls, el("p.fault", attr("role", "alert"), e.getMessage()));
        }
    }

    private List<@Nullable Node> results(Study study, Sheet sheet) {
        StudyChart chart = new StudyChart(study, sheet);
        Node figure = chart.figure();
        return Arrays.asList(
                Notes.warnings(study.gaps()),
                figure,
                study.bridge().inputs().numbers(study.question().field()).size() < 2
                        ? null
                        : el(
                                "p.note",
                                "The first value runs through the range, and the others keep their ratio to it."),
                chart.changes(),
                figure == null
                        ? null
                        : Controls.bar(Controls.button(
                                "Save the curves as CSV",
                                () -> pageProxy.send(
                                        new SaveFile("-study.csv", "text/csv", Csv.COMMAS.text(study.table()))))));
    }

    private Node end(String label, int which, List<String> usual) {
        Node.Attribute placeholder = attr("placeholder", usual.get(which));
        return Controls.text(label, ends[which], typed -> ends[which] = typed, attr("size", "7"), placeholder);
    }
}
