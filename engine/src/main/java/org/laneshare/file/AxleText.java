package org.laneshare.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.PermitFields;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Quantity;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/**
 * Reads a truck as people type it or paste it from a permit application: a line of weights above a line of spacings, or a line
 * for each axle with its weight and its spacing. Lines and columns may have titles, with units.
 *
 * @param weights as the field {@code permit.axles} takes them
 * @param spacings as {@code permit.spacings} does
 */
@Internal
public record AxleText(String weights, String spacings) {
    /** No axle weighs this many kips, and hardly one fewer pounds. */
    private static final double POUNDS = 1001;

    /** In kip. A lighter axle has the wrong unit, or a point between its thousands. */
    private static final double LIGHTEST = 0.5;

    private static final String HOW =
            "Give the axle weights on one line and the spacings on the next, or a line for each axle";

    /** The weights or the spacings, with their own title. */
    private record Values(String title, List<String> cells) {
        Values(AxleLine line) {
            this(line.title(), line.cells());
        }
    }

    public static AxleText read(String text, UnitSystem units) throws UnreadableException {
        List<AxleLine> lines = Texts.split(text.replace('\r', '\n'), '\n').stream()
                .map(AxleLine::of)
                .filter(line -> line.cells().isEmpty() || !AxleTitles.isTotal(line.title()))
                .toList();
        String notes = String.join(
                " ",
                lines.stream()
                        .filter(line -> line.cells().isEmpty())
                        .map(AxleLine::title)
                        .toList());
        if (lines.stream().anyMatch(line -> AxleTitles.namesPositions(line.title()))) {
            throw positions();
        }
        List<Values> both = find(lines);
        return of(both.get(0), both.get(1), notes, units);
    }

    /** The weights, and then the spacings. */
    private static List<Values> find(List<AxleLine> lines) throws UnreadableException {
        List<AxleLine> values = withValues(lines);
        if (values.isEmpty()) {
            throw new UnreadableException("There is no number here. " + HOW);
        }
        List<AxleLine> weights = values.stream()
                .filter(line -> AxleTitles.weights(line.title()) >= 0)
                .toList();
        List<AxleLine> spacings = values.stream()
                .filter(line -> AxleTitles.spacings(line.title()) >= 0)
                .toList();
        if (!weights.isEmpty() && !spacings.isEmpty()) {
            if (weights.size() + spacings.size() > 2 || weights.equals(spacings)) {
                throw new UnreadableException("There must be one line of weights and one of spacings");
            }
            return List.of(new Values(weights.get(0)), new Values(spacings.get(0)));
        }
        for (int i = lines.size() - 1; i >= 0; i--) {
            AxleLine line = lines.get(i);
            List<AxleLine> below = withValues(lines.subList(i, lines.size()));
            if (line.cells().isEmpty()
                    && !below.isEmpty()
                    && AxleTitles.weights(line.title()) >= 0
                    && AxleTitles.spacings(line.title()) >= 0) {
                return underHeader(line, below);
            }
        }
        if (values.size() == 2 && values.get(0).cells().size() > 2 && !isNumbered(values)) {
            return List.of(new Values(values.get(0)), new Values(values.get(1)));
        }
        if (values.size() == 2 && !isNumbered(values)) {
            throw new UnreadableException(
                    "Two short lines can be read across or down. Start one with Weights and the other with Spacings");
        }
        if (values.size() == 1 && values.get(0).cells().size() > 1) {
            throw new UnreadableException("There are no spacings yet. " + HOW);
        }
        return byOrder(values, false, "");
    }

    private static List<AxleLine> withValues(List<AxleLine> lines) {
        return lines.stream().filter(line -> !line.cells().isEmpty()).toList();
    }

    /** By the header's columns, if the rows have its delimiter; otherwise by the order of its words. */
    private static List<Values> underHeader(AxleLine header, List<AxleLine> rows) throws UnreadableException {
        for (char delimiter : "\t;|,".toCharArray()) {
            List<String> titles = AxleLine.columns(header.text(), delimiter);
            if (titles.size() > 1 && rows.get(0).text().indexOf(delimiter) >= 0) {
                return List.of(
                        column(titles, AxleTitles::weights, "weight", rows, delimiter),
                        column(titles, AxleTitles::spacings, "spacing", rows, delimiter));
            }
        }
        return byOrder(rows, AxleTitles.spacings(header.title()) < AxleTitles.weights(header.title()), header.title());
    }

    private static Values column(
            List<String> titles, ToIntFunction<String> naming, String noun, List<AxleLine> rows, char delimiter)
            throws UnreadableException {
        List<String> named =
                titles.stream().filter(title -> naming.applyAsInt(title) >= 0).toList();
        if (named.size() > 1) {
            throw new UnreadableException(
                    Texts.list(named.stream().map(Texts::quote).toList(), "and") + " could each be the " + noun
                            + "s. Keep one of them");
        }
        int at = titles.indexOf(named.get(0));
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = AxleLine.columns(rows.get(i).text(), delimiter);
            String cell = at < row.size() ? row.get(at) : "";
            if (row.subList(Math.min(titles.size(), row.size()), row.size()).stream()
                    .anyMatch(extra -> !extra.isEmpty())) {
                throw new UnreadableException("Axle " + (i + 1) + " has more cells than the header");
            }
            if (!List.of("", "-", "–").contains(cell)) {
                cells.add(cell);
            } else if (noun.equals("weight") || (i > 0 && i < rows.size() - 1)) {
                throw new UnreadableException("Axle " + (i + 1) + " has no " + noun);
            }
        }
        return new Values(named.get(0), cells);
    }

    private static boolean isNumbered(List<AxleLine> rows) {
        return rows.stream().anyMatch(row -> row.cells().size() > 2)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> bare(rows.get(i).cells().get(0)) == i + 1);
    }

    private static List<Values> byOrder(List<AxleLine> rows, boolean spacingFirst, String header)
            throws UnreadableException {
        int first = isNumbered(rows) ? 1 : 0;
        List<String> weights = new ArrayList<>();
        List<String> spacings = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells =
                    rows.get(i).cells().subList(first, rows.get(i).cells().size());
            if (cells.isEmpty() || cells.size() > 2 || (cells.size() == 1 && i > 0 && i < rows.size() - 1)) {
                throw new UnreadableException("Axle " + (i + 1) + " has " + Texts.count(cells.size(), "value")
                        + ", and needs a weight and a spacing. " + HOW);
            }
            weights.add(cells.get(spacingFirst ? cells.size() - 1 : 0));
            if (cells.size() == 2) {
                spacings.add(cells.get(spacingFirst ? 0 : 1));
            }
        }
        return List.of(new Values(rows.get(0).title() + " " + header, weights), new Values(header, spacings));
    }

    private static AxleText of(Values weights, Values spacings, String notes, UnitSystem units)
            throws UnreadableException {
        List<String> gaps = new ArrayList<>(spacings.cells);
        // A table has a cell for each axle, and so a zero before the first or behind the last.
        if (gaps.size() == weights.cells.size() && (isZero(gaps.get(0)) || isZero(gaps.get(gaps.size() - 1)))) {
            if (isZero(gaps.get(0))
                    && gaps.size() > 2
                    && !spacings.title.toLowerCase(Locale.ROOT).contains("spac")
                    && IntStream.range(1, gaps.size()).noneMatch(i -> bare(gaps.get(i)) <= bare(gaps.get(i - 1)))) {
                throw positions();
            }
            gaps.remove(isZero(gaps.get(0)) ? 0 : gaps.size() - 1);
        }
        String unit = unit(weights, notes, AxleTitles.FORCE_UNITS);
        if (unit.equals("kg") || unit.equals("t")) {
            throw new UnreadableException("Give the weights in kip, lb, tons, kN or tonnes, not in " + unit);
        }
        boolean pounds = unit.isEmpty()
                && units == UnitSystem.US
                && weights.cells.stream().allMatch(cell -> bare(cell) >= POUNDS);
        AxleText truck = new AxleText(
                joined(weights.cells, pounds ? "lb" : unit),
                joined(gaps, unit(spacings, notes, AxleTitles.LENGTH_UNITS)));
        List<Quantity> axles = quantities(PermitFields.AXLES, truck.weights, "A weight ", units);
        List<Quantity> lengths =
                gaps.isEmpty() ? List.of() : quantities(PermitFields.SPACINGS, truck.spacings, "A spacing ", units);
        int between = lengths.size();
        if (lengths.stream().allMatch(Quantity::bare)
                && Vehicle.areTooWide(
                        lengths.stream().map(one -> one.value(Dimension.LENGTH)).toList())) {
            throw new UnreadableException(
                    "No two axles are near each other. Check the unit of the spacings, and write it at the end of their line");
        }
        if (axles.size() != between + 1) {
            throw new UnreadableException("There are " + Texts.count(axles.size(), "weight") + " and "
                    + Texts.count(between, "spacing") + ": give one spacing from each axle to the next");
        }
        for (int i = 0; i < axles.size(); i++) {
            if (axles.get(i).unit().to(Unit.KIP, axles.get(i).amount()) < LIGHTEST) {
                throw new UnreadableException("Axle " + (i + 1)
                        + " is too light to be a truck's. Check its unit, and write thousands without a point");
            }
        }
        return truck;
    }

    private static UnreadableException positions() {
        return new UnreadableException(
                "These look like distances from the front axle. Give the spacing from each axle to the next, titled Spacings");
    }

    /** That of their own title, or the one in a line of words, or else the one that ends a line of bare numbers. */
    private static String unit(Values values, String notes, Map<String, String> known) throws UnreadableException {
        String own = AxleTitles.unit(values.title, known);
        String titled = own.isEmpty() ? AxleTitles.unit(notes, known) : own;
        int last = values.cells.size() - 1;
        if (!titled.isEmpty()
                || last < 1
                || values.cells.subList(0, last).stream().anyMatch(AxleText::hasUnit)) {
            return titled;
        }
        String end = values.cells.get(last);
        return AxleLine.containsFeet(end)
                ? ""
                : AxleTitles.unit(end.replace("\"", " in").replace("″", " in"), known);
    }

    private static List<Quantity> quantities(Field field, String text, String subject, UnitSystem units)
            throws UnreadableException {
        try {
            return ValueReader.quantities(field, text, units);
        } catch (UnreadableException e) {
            throw new UnreadableException(subject + e.getMessage());
        }
    }

    private static String joined(List<String> cells, String unit) {
        return String.join(
                "; ",
                cells.stream()
                        .map(cell -> unit.isEmpty() || hasUnit(cell) ? cell : cell + " " + unit)
                        .toList());
    }

    private static boolean hasUnit(String cell) {
        return cell.chars()
                .anyMatch(c -> !Character.isDigit(c) && !Texts.isSpace((char) c) && ".,+-−/@eE".indexOf(c) < 0);
    }

    private static boolean isZero(String cell) {
        return cell.startsWith("0") && cell.chars().noneMatch(c -> c >= '1' && c <= '9');
    }

    /** NaN unless it is a number without a unit. */
    private static double bare(String cell) {
        return Typed.number(cell) instanceof BigDecimal number ? number.doubleValue() : Double.NaN;
    }
}
