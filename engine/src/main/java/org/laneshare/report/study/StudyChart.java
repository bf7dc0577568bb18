package org.laneshare.report.study;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Column;
import org.laneshare.report.Grid;
import org.laneshare.report.Sheet;
import org.laneshare.report.drawing.Canvas;
import org.laneshare.report.drawing.Plot;
import org.laneshare.report.drawing.Scale;
import org.laneshare.report.markup.Node;
import org.laneshare.study.Question;
import org.laneshare.study.Sample;
import org.laneshare.study.Study;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** The interior and the exterior girder's curves, one panel each. Every curve is named at its end. */
public final class StudyChart {
    private static final double PANEL = 280, NAMES = 138, NARROW = 520, KEY_LINE = 15;

    private final Study study;
    private final Sheet sheet;
    private final Dimension dimension;
    private final Canvas canvas = new Canvas();

    public StudyChart(Study study, Sheet sheet) {
        this.study = study;
        this.sheet = sheet;
        this.dimension = study.question().field().dimension();
    }

    /** Null if the bridge is refused throughout. */
    public @Nullable Node figure() {
        double top = 0;
        for (boolean exterior : new boolean[] {false, true}) {
            if (!study.curves(exterior).isEmpty()) {
                panel(exterior, top);
                top += PANEL
                        + (isNarrow()
                                ? KEY_LINE
                                        * Math.floorDiv(study.curves(exterior).size() + 3, 2)
                                : 0);
            }
        }
        return top == 0
                ? null
                : el(
                        "figure",
                        canvas.svg(
                                sheet.width(),
                                top,
                                "Distribution factors against "
                                        + study.question().field().label().toLowerCase(Locale.ROOT),
                                attr("id", "study-chart")),
                        el(
                                "figcaption",
                                "Shaded: outside a range of applicability. A numbered ring: the governing method changes. Each curve is the largest over its girders and spans, with skew."));
    }

    public @Nullable Node changes() {
        Grid grid = new Grid("numbers", "Where the governing method changes")
                .head("Ring", Grid.words("Girder"), withUnit(), "Factor", Grid.words("From"), Grid.words("To"));
        for (boolean exterior : new boolean[] {false, true}) {
            int ring = 0;
            for (Study.Change change : study.changes(exterior)) {
                grid.row(
                        ++ring,
                        Grid.words(side(exterior)),
                        Numbers.significant(x(change.at()), 4),
                        sheet.factor(change.value()),
                        Grid.words(change.before()),
                        Grid.words(change.after()));
            }
        }
        return grid.isEmpty() ? null : grid.node();
    }

    private void panel(boolean exterior, double top) {
        List<String> curves = study.curves(exterior);
        double[] heights = curves.stream()
                .flatMap(curve -> runs(curve, exterior).stream())
                .flatMap(List::stream)
                .mapToDouble(point -> point[1])
                .toArray();
        double most = Arrays.stream(heights).max().orElse(1);
        double least = Arrays.stream(heights).min().orElse(0);
        Question question = study.question();
        Scale across = new Scale(
                x(question.from()),
                x(question.to()),
                Plot.LEFT - 12,
                sheet.width() - (isNarrow() ? Plot.RIGHT : NAMES));
        Scale up = Scale.rounded(Math.max(Math.min(0, least), least - 0.02 * most), most, top + PANEL - 44, top + 24);
        shade(exterior, across, up);
        Plot plot = new Plot(canvas, across, up, title(exterior)).levelAxis(withUnit());
        for (int i = curves.size() - 1; i >= 0; i--) {
            for (List<double[]> run : runs(curves.get(i), exterior)) {
                plot.curve(style(curves.get(i)), false, run);
            }
        }
        Double present = Question.present(question.field(), study.bridge());
        if (present != null && present >= question.from() && present <= question.to()) {
            canvas.line("guide", across.pixel(x(present)), up.lowPixel(), across.pixel(x(present)), up.highPixel())
                    .text("label.halo", across.pixel(x(present)), up.lowPixel() - 5, "this bridge");
        }
        int ring = 0;
        for (Study.Change change : study.changes(exterior)) {
            canvas.circle("ring", across.pixel(x(change.at())), up.pixel(y(change.value())), 4.5);
            plot.note("label.strong", x(change.at()), y(change.value()), -9, Integer.toString(++ring));
        }
        if (isNarrow()) {
            key(curves, top + PANEL);
        } else {
            names(curves, exterior, plot);
        }
    }

    private boolean isNarrow() {
        return sheet.width() < NARROW;
    }

    /** In two columns below the panel, where there is no room beside it. */
    private void key(List<String> curves, double top) {
        for (int i = 0; i < curves.size(); i++) {
            double left = i % 2 * sheet.width() / 2;
            double level = top + KEY_LINE * Math.floorDiv(i, 2);
            canvas.line(style(curves.get(i)), left, level, left + 26, level)
                    .text("label.start", left + 30, level + 4, curves.get(i));
        }
    }

    /** Spread out so that none covers another, with a leader to its curve. */
    private void names(List<String> curves, boolean exterior, Plot plot) {
        Function<String, double[]> end = curve -> runs(curve, exterior).stream()
                .flatMap(List::stream)
                .reduce((one, next) -> next)
                .orElseThrow();
        List<String> downward = curves.stream()
                .sorted(Comparator.comparingDouble(curve -> -end.apply(curve)[1]))
                .toList();
        double taken = plot.y().highPixel() - 13;
        double right = plot.x().highPixel();
        for (int i = 0; i < downward.size(); i++) {
            String curve = downward.get(i);
            double level = plot.y().pixel(end.apply(curve)[1]);
            taken = Math.max(taken + 13, Math.min(level, plot.y().lowPixel() - 13 * (downward.size() - 1 - i)));
            canvas.line(style(curve), right + 2, level, right + 16, taken)
                    .text(
                            curve.equals(Sample.GOVERNING) ? "label.start.strong" : "label.start",
                            right + 19,
                            taken + 4,
                            curve);
        }
    }

    private void shade(boolean exterior, Scale across, Scale up) {
        List<Study.Point> points = study.points();
        double half = study.question().isWhole() ? 0.5 : 0;
        for (int first = 0; first < points.size(); first++) {
            if (isOutside(points, first, exterior) && !isOutside(points, first - 1, exterior)) {
                int last = first;
                while (isOutside(points, last + 1, exterior)) {
                    last++;
                }
                double left =
                        across.pixel(Math.max(across.low(), x(points.get(first).at()) - half));
                double right =
                        across.pixel(Math.min(across.high(), x(points.get(last).at()) + half));
                canvas.rect("beyond", left, up.highPixel(), right, up.lowPixel());
                if (Canvas.fits("out of range", right - left - 8)) {
                    canvas.text("label", (left + right) / 2, up.highPixel() + 12, "out of range");
                }
            }
        }
    }

    private static boolean isOutside(List<Study.Point> points, int index, boolean exterior) {
        Sample sample =
                index < 0 || index >= points.size() ? null : points.get(index).side(exterior);
        return sample != null && !sample.inRange();
    }

    /** A curve breaks where it has no value; the grillage, which is solved at fewer points, only where the bridge has none. */
    private List<List<double[]>> runs(String curve, boolean exterior) {
        List<List<double[]>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Study.Point point : study.points()) {
            Sample sample = point.side(exterior);
            Double value = sample == null ? null : sample.values().get(curve);
            if (value != null) {
                runs.get(runs.size() - 1).add(new double[] {x(point.at()), y(value)});
            } else if (sample == null || !isModel(curve)) {
                runs.add(new ArrayList<>());
            }
        }
        runs.removeIf(List::isEmpty);
        return runs;
    }

    private static String style(String curve) {
        String kind = curve.equals(Sample.GOVERNING)
                ? "governing"
                : isModel(curve)
                        ? "grillage"
                        : curve.equals(Sample.STANDARD)
                                ? "standard"
                                : curve.startsWith("Equation")
                                        ? "equation"
                                        : curve.startsWith("Lever")
                                                ? "lever"
                                                : curve.startsWith("Rigid") ? "rigid" : "owned";
        return "curve." + kind + (curve.endsWith("1 lane") ? ".one" : "");
    }

    private String title(boolean exterior) {
        Question question = study.question();
        if (!(study.bridge() instanceof Bridge.Girders)) {
            return study.bridge() instanceof Bridge.Slab
                    ? side(exterior) + " strip, " + sheet.factorUnit() + " per " + sheet.unit(Dimension.LENGTH)
                    : "Fraction of the 32 kip axle";
        }
        return side(exterior) + " girder, " + (question.column() == Column.FATIGUE ? "fatigue " : "")
                + question.effect().label().toLowerCase(Locale.ROOT) + ", " + sheet.factorUnit();
    }

    private String side(boolean exterior) {
        return !exterior ? "Interior" : study.bridge() instanceof Bridge.Slab ? "Edge" : "Exterior";
    }

    private String withUnit() {
        return study.question().field().label() + (sheet.unit(dimension).isEmpty() ? "" : ", " + sheet.unit(dimension));
    }

    private double x(double at) {
        return dimension.in(sheet.units(), at);
    }

    private double y(double lanes) {
        return sheet.wheelLines() && study.bridge() instanceof Bridge.Spanning ? 2 * lanes : lanes;
    }

    private static boolean isModel(String curve) {
        return curve.equals(Sample.GRILLAGE) || curve.equals(Sample.PLATE);
    }
}
