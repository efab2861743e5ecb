package io.proviso.local.lists;

import io.proviso.language.Values;
import io.proviso.model.Models;
import io.proviso.pdf.PdfParser;
import io.proviso.reading.TestReports;
import io.proviso.reading.select.TestSource;
import io.proviso.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A generated list: its PDF, the schema to read it with, and the records that were printed. */
public record LongList(String name, byte[] pdf, String schema, List<Map<String, String>> records) {

    /** The records of a report, each value as text and without those that are null. */
    public static List<Map<String, String>> recordsOf(Report report) {
        return Objects.requireNonNull(report.data())
                .path("records")
                .valueStream()
                .map(row -> row.propertyStream()
                        .filter(field -> !field.getValue().isNull())
                        .collect(Collectors.toMap(Map.Entry::getKey, field -> Values.text(field.getValue()))))
                .toList();
    }

    public Report read(Models models) {
        return TestReports.read(
                TestReports.schema(schema), new TestSource(new PdfParser().parse(pdf, null, null)), models);
    }

    @Override
    public String toString() {
        return name;
    }
}
