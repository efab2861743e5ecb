package io.proviso.reading.rules.pc;

import io.proviso.language.Phrases;
import io.proviso.schema.BuiltInSchemas;
import io.proviso.schema.CueFile;
import java.util.List;

/** schemas/declarations.yaml: words that are no schema's own, so that a stored schema is read with them too. */
final class DeclarationWords extends CueFile {
    static final DeclarationWords FILE = new DeclarationWords();

    final Phrases raisedBy = phrases("raised_by");
    final Phrases loweredBy = phrases("lowered_by");
    final Phrases anyLimit = phrases("any_limit");
    final Phrases lettered = phrases("lettered");
    final Phrases leadIns = phrases("lead_ins");
    final Phrases notPhones = phrases("not_phones");

    private DeclarationWords() {
        super(List.of(BuiltInSchemas.resource("declarations")));
    }
}
