package io.proviso.reading.rules.pc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import io.proviso.language.Tokens;
import io.proviso.reading.rules.find.Reading;
import io.proviso.reading.rules.find.Weights;
import io.proviso.reading.table.copy.CellValues;
import io.proviso.reading.table.copy.CopiedList;
import io.proviso.reading.table.guess.TableFinder;
import io.proviso.reading.verify.Claim;
import io.proviso.reading.verify.Claims;
import io.proviso.schema.Field;
import io.proviso.text.Segment;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The insured vehicles: from a table with a column for each part, or from descriptions such as "2019 Acme Wagon". */
final class VehicleFinder {
    private static final Pattern DESCRIPTION = Pattern.compile(
            "(?:^|: |^\\d\\.? |\\d\\W{1,3})((?:19[5-9]|20[0-4])\\d) (\\p{Lu}[\\p{L}-]+) ([\\p{Lu}\\d][\\w-]{0,14}(?: (?!VIN)[\\p{Lu}\\d][\\w-]{0,11}\\b){0,2})");
    private static final Pattern VIN = Pattern.compile("\\b(?=\\w*\\d)(?=\\w*[A-Z])[A-HJ-NPR-Z\\d]{17}\\b");

    private VehicleFinder() {}

    static Claims find(Field list, Reading reading) {
        CopiedList tabled = Declarations.tabled(list, reading);
        // A table that only has a column of descriptions says less than the descriptions do.
        boolean named = CellValues.fieldsOf(list).stream()
                .filter(part -> Set.of("year", "make").contains(part.name()))
                .allMatch(part ->
                        tabled.rows().stream().anyMatch(row -> row.value(part).isPresent()));
        if (named || tabled.rows().size() >= Declarations.SCHEDULE) {
            return TableFinder.of(reading).take(tabled);
        }
        Map<String, Claims> described = new LinkedHashMap<>();
        Set<String> vins = new HashSet<>();
        for (Segment line : Declarations.of(reading).segments()) {
            Matcher vehicle = DESCRIPTION.matcher(line.text());
            if (vehicle.find()
                    && line.passage().dates().isEmpty()
                    && !reading.vocabulary().notVehicles.in(line)) {
                JsonNode year = IntNode.valueOf(Integer.parseInt(vehicle.group(1)));
                Claims item = new Claims()
                        .add(list, "year", Claim.of(year, Weights.COPIED, line.words()))
                        .add(list, "make", Claim.of(vehicle.group(2), Weights.PICKED_OUT, line.words()))
                        .add(list, "model", Claim.of(vehicle.group(3), Weights.PICKED_OUT, line.words()));
                described.putIfAbsent(year + vehicle.group(2) + vehicle.group(3), item);
            }
            Matcher vin = VIN.matcher(line.text());
            if (vin.find() && vins.add(vin.group())) {
                described.values().stream()
                        .filter(item -> item.of(list, "vin").isEmpty())
                        .findFirst()
                        .orElseGet(() -> described.computeIfAbsent(vin.group(), key -> new Claims()))
                        .add(list, "vin", Claim.of(vin.group(), Weights.COPIED, line.words()));
            }
        }
        described.values().forEach(item -> doubtUnknown(item, list, reading));
        return Claims.ofItems(list, described.isEmpty() ? single(list, reading) : List.copyOf(described.values()));
    }

    /** "2023 Financial Highlights" is built like a vehicle. A known make or a VIN shows a real one. */
    private static void doubtUnknown(Claims item, Field list, Reading reading) {
        boolean known = item.of(list, "make").stream()
                .anyMatch(make -> reading.vocabulary()
                        .tables
                        .names
                        .in(new Tokens(make.value().asText())));
        if (!known && item.of(list, "vin").isEmpty()) {
            Stream.of("year", "make", "model")
                    .forEach(part -> item.of(list, part)
                            .replaceAll(claim -> claim.doubted("These words may not be about a vehicle.")));
        }
    }

    /** A schedule for one vehicle labels each part. */
    private static List<Claims> single(Field list, Reading reading) {
        Claims item = new Claims();
        list.element().children().forEach(part -> item.add(part, DeclaredFinder.find(part, reading)));
        // A claim has a number and a unit too.
        boolean told = list.element().children().stream()
                .anyMatch(part -> !part.cues().shared && !item.of(part).isEmpty());
        return item.size() < 2 || !told ? List.of() : List.of(item);
    }
}
