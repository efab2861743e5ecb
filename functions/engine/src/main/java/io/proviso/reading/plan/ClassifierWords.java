package io.proviso.reading.plan;

import io.proviso.language.Phrases;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.CueFile;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** schemas/classification.yaml: the words by which documents are told apart. */
final class ClassifierWords extends CueFile {
    static final ClassifierWords FILE = new ClassifierWords();

    final Phrases families = tagged("families");
    final List<KnownList.Kind> lists =
            List.copyOf(each("lists", ClassifierWords::kind).values());
    final Phrases titles = tagged("titles");
    final List<String> types = titles.tags();
    final String usualType = text("usual_type");
    final Map<String, String> linesListed = each("lines_listed", CueFile::text);
    final String guidance = text("guidance");
    final Phrases tells = tagged("tells");
    final Phrases attachments = phrases("attachments");
    final Pattern number = Pattern.compile(at("patterns").text("number"));
    final Pattern insurer = Pattern.compile(at("patterns").text("insurer"));
    final Pattern quoted = Pattern.compile(at("patterns").text("quoted"));
    final Pattern particulars = Pattern.compile(at("patterns").text("particulars"));

    private ClassifierWords() {
        super(List.of(BuiltInSchemas.resource("classification")));
    }

    private static KnownList.Kind kind(CueFile lists, String name) {
        CueFile list = lists.at(name);
        List<Phrases> columns = list.list("columns").stream()
                .map(cue -> new Phrases(Map.of(name, List.of(cue)), term -> ""))
                .toList();
        return new KnownList.Kind(name, columns, Boolean.parseBoolean(list.text("suffices")), list.text("line"));
    }
}
