package io.github.fillwise.harness.experiments;

import static java.util.stream.Collectors.groupingBy;

import io.github.fillwise.harness.tables.Table;
import io.github.fillwise.harness.tables.Table.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Lays claims out as tables: one for each rule and number format, under the rule's own statement. */
final class VerdictTables {
    private VerdictTables() {}

    static List<Table> of(List<Claim> claims, Origin origin) {
        return claims.stream()
                .filter(claim -> claim.origin() == origin)
                .collect(groupingBy(
                        claim -> Map.entry(claim.rule(), claim.decimals()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(VerdictTables::table)
                .toList();
    }

    private static Table table(List<Claim> alike) {
        Claim first = alike.get(0);
        List<String> header = first.countsCases()
                ? List.of("Statement", "Cases", "Cases that agree", "Verdict", "What the run found")
                : List.of("Quantity", first.origin().heading(), "Ours", "Verdict", "What the run found");
        int width =
                header.size() - (alike.stream().allMatch(claim -> claim.reason().isEmpty()) ? 1 : 0);
        int printed =
                alike.stream().mapToInt(claim -> claim.theirs().scale()).max().orElseThrow();
        List<List<Cell>> body = alike.stream()
                .map(claim -> List.of(
                                Cell.of(claim.subject()),
                                number(claim.theirs().doubleValue(), printed),
                                number(claim.ours(), claim.decimals()),
                                Cell.of(claim.verdict().words()),
                                Cell.of(claim.reason()))
                        .subList(0, width))
                .toList();
        return new Table(first.rule().statement(), header.subList(0, width), body, List.of());
    }

    private static Cell number(double value, int decimals) {
        return Double.isFinite(value)
                ? new Cell(Unit.fixed(value, decimals), OptionalDouble.of(value), false)
                : Cell.of("-");
    }
}
