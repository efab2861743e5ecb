package io.proviso.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.proviso.language.Analyzer;
import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.language.Tokenized;
import io.proviso.language.Tokens;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that belong to no one field: a schema's {@code vocabulary}, over those of insurance and of English. */
public final class Vocabulary extends CueFile {
    private static final JsonNode ENGLISH = BuiltInSchemas.resource("english");
    private static final JsonNode INSURANCE = BuiltInSchemas.resource("insurance");
    private static final int NEGATION_REACH = 4;
    private static final Pattern BLANK = Pattern.compile(
            "(?i)<<[^<>]*|^<[^<>]*>$|\\{\\{.*}}|\\[(?:insert|enter|name|your)[^\\]]*]|___|\\.{4}|^\\W*x{3}[x\\W]*$");
    public static final Vocabulary BUILT_IN = new Vocabulary(MissingNode.getInstance());

    // Numbers
    public final Phrases minimum = phrases("minimum");
    public final Phrases maximum = phrases("maximum");
    public final Phrases atLeast = phrases("at_least");
    public final Phrases atMost = phrases("at_most");
    public final Phrases open = phrases("open");
    public final Phrases deferred = phrases("deferred");
    public final Phrases lowerOf = phrases("lower_of");
    public final Phrases ignore = phrases("ignore");
    public final Phrases references = phrases("references");
    public final Phrases former = phrases("former");
    public final Phrases zeros = phrases("zeros");
    public final Phrases scales = phrases("scales");
    public final List<String> unitQualifiers = list("unit_qualifiers");
    public final Phrases startFields = phrases("start_fields");
    public final Phrases endFields = phrases("end_fields");
    private final Phrases pastFields = phrases("past_fields");
    private final Phrases unsignedFields = phrases("unsigned_fields");
    public final Phrases rangeLinks = phrases("range_links");
    public final Phrases extras = phrases("extras");
    public final Phrases links = phrases("links");
    public final Phrases qualifying = phrases("qualifying");
    public final Phrases options = phrases("options");
    public final Phrases conditions = phrases("conditions");

    // Yes, no and nothing
    public final Phrases negations = phrases("negations");
    public final Phrases notNegations = phrases("not_negations");
    public final Phrases negatingPrefixes = phrases("negating_prefixes");
    public final Phrases exceptions = phrases("exceptions");
    public final Phrases denials = phrases("denials");
    public final Phrases consents = phrases("consents");
    public final Phrases refusals = phrases("refusals");
    public final Phrases placeholders = phrases("placeholders");

    // Kinds of passage
    public final Phrases examples = phrases("examples");
    public final Phrases exampleTitles = phrases("example_titles");
    public final Phrases notExamples = phrases("not_examples");
    public final Phrases suppositions = phrases("suppositions");
    public final Phrases provisos = phrases("provisos");
    public final Phrases riderFields = phrases("rider_fields");
    public final Phrases asides = phrases("asides");
    public final Phrases amendments = phrases("amendments");
    public final Phrases amendingTitles = phrases("amending_titles");
    public final Phrases declarationTitles = phrases("declaration_titles");
    public final Phrases asideFields = phrases("aside_fields");
    public final Phrases baseProduct = phrases("base_product");
    public final Phrases continuations = phrases("continuations");
    public final Phrases totals = phrases("totals");
    public final Phrases defines = phrases("defines");
    public final Phrases definitionTitles = phrases("definition_titles");
    public final Phrases countrySigns = tagged("country_signs");
    public final Phrases countries = tagged("countries");
    public final Phrases namesakes = phrases("namesakes");
    public final EndorsementWords endorsements = new EndorsementWords(at("endorsements"));

    // Fields that have no cues, and agents that may be skipped
    public final List<String> fillers = list("fillers");
    public final List<String> vague = list("vague");
    public final Phrases labelFields = phrases("label_fields");
    public final List<String> flags = list("flags");
    public final List<String> synonyms = list("synonyms");
    public final Map<String, Phrases> needs = each("needs", CueFile::phrases);

    public final TableWords tables = new TableWords(at("tables"));

    // Declarations
    public final Phrases legalForms = phrases("legal_forms");
    public final Phrases afterNames = phrases("after_names");
    public final Phrases sentenceWords = phrases("sentence_words");
    public final Phrases captions = phrases("captions");
    public final Phrases detailsOfNames = phrases("details_of_names");
    public final Phrases workedExamples = phrases("worked_examples");
    public final Phrases labelOpeners = phrases("label_openers");
    public final Phrases particulars = phrases("particulars");
    public final Phrases periods = phrases("periods");
    public final Phrases otherDates = phrases("other_dates");
    public final Phrases changes = phrases("changes");
    public final Phrases newValue = phrases("new_value");
    public final Phrases deletions = phrases("deletions");
    public final Phrases limitChanges = phrases("limit_changes");
    public final Phrases notVehicles = phrases("not_vehicles");
    public final FigureWords figures = new FigureWords(at("figures"));

    /** How an endorsement begins, and how a schedule lists some. */
    public static final class EndorsementWords extends CueFile {
        public final Phrases banners = phrases("banners");
        public final Phrases numbered = phrases("numbered");
        public final Phrases titles = phrases("titles");
        public final Phrases notTitles = phrases("not_titles");
        public final Phrases effects = phrases("effects");
        public final Phrases continued = phrases("continued");
        public final Phrases laterPages = phrases("later_pages");
        public final Phrases boilerplate = phrases("boilerplate");
        public final Phrases sections = phrases("sections");
        public final Phrases ends = phrases("ends");

        private EndorsementWords(CueFile file) {
            super(file);
        }
    }

    /** What the sums on a declarations page are for. */
    public static final class FigureWords extends CueFile {
        /** The role of a sum that has no label but a qualifier, such as "each person". */
        public static final String LIMIT = "limit";

        public final Map<String, Phrases> labels = each("labels", CueFile::phrases);
        public final Phrases columns = tagged("columns");
        public final Phrases foreign = phrases("foreign");
        public final Phrases qualifiers = phrases("qualifiers");
        public final Phrases fillers = phrases("fillers");
        public final Phrases noFigure = phrases("no_figure");
        public final Phrases limitTitles = phrases("limit_titles");
        public final Phrases notSums = phrases("not_sums");
        public final Phrases unlimited = phrases("unlimited");
        public final Phrases inThousands = phrases("in_thousands");
        public final Phrases coverages = phrases("coverages");
        public final Phrases places = phrases("places");
        public final Phrases onlyPlaces = phrases("only_places");
        public final Phrases policies = phrases("policies");
        public final Phrases placeColumns = phrases("place_columns");
        public final Phrases afterKinds = phrases("after_kinds");
        public final Phrases namedCovers = phrases("named_covers");
        public final Phrases mixed = phrases("mixed");
        public final Phrases former = phrases("former");
        public final List<String> common = list("common");

        private FigureWords(CueFile file) {
            super(file);
        }
    }

    /** For reading the rows of tables. */
    public static final class TableWords extends CueFile {
        public final Phrases dateFields = phrases("date_fields");
        public final Phrases codeFields = phrases("code_fields");
        public final Phrases narrativeFields = phrases("narrative_fields");
        public final Phrases blanks = phrases("blanks");
        public final Phrases pointers = phrases("pointers");
        public final Phrases standIns = phrases("stand_ins");
        public final Phrases continued = phrases("continued");
        public final Phrases periods = phrases("periods");
        public final Phrases names = phrases("names");
        public final Phrases otherWords = tagged("other_words");
        public final Phrases nearWords = tagged("near_words");
        public final Phrases counting = phrases("counting");
        public final Phrases bareHeads = phrases("bare_heads");
        public final Phrases runningFields = phrases("running_fields");
        public final Phrases narrowing = phrases("narrowing");
        public final Map<String, Phrases> values = each("values", CueFile::phrases);
        public final Map<String, Phrases> joined = each("joined", CueFile::phrases);
        public final Phrases nameParts = tagged("name_parts");
        public final Phrases personFields = phrases("person_fields");
        public final Phrases vague = phrases("vague");
        public final Phrases sumFields = phrases("sum_fields");
        public final Phrases addressFields = phrases("address_fields");
        public final Phrases groupFields = phrases("group_fields");
        public final Phrases continuedCaptions = phrases("continued_captions");
        public final Phrases things = tagged("things");
        public final Phrases looseThings = phrases("loose_things");
        public final Phrases notCounts = phrases("not_counts");

        private TableWords(CueFile file) {
            super(file);
        }

        /** The phrases that count a list's items, given their kind among {@link #things} and the list's name. */
        public Phrases counts(String thing, String listName) {
            String names = Stream.concat(
                            at("things").list(thing).stream(),
                            Stream.of(Analyzer.spelled(listName).replace(' ', '-')))
                    .collect(Collectors.joining("|"));
            return new Phrases(list("counts"), term -> names);
        }
    }

    Vocabulary(JsonNode own) {
        super(List.of(own, INSURANCE, ENGLISH));
    }

    /** Whether the clause denies what a span says: "no loan", "cannot be surrendered", "loans are not offered". */
    public boolean negated(Tokenized text, Span span) {
        if (negatingPrefixes.lengthAt(text, span.from() - 1) == 1) {
            return true;
        }
        int from = span.from();
        while (from > 0 && from > span.from() - NEGATION_REACH && !text.tokens().pause(from)) {
            from--;
        }
        for (int at = from; at < span.to(); at++) {
            int harmless = notNegations.lengthAt(text, at);
            if (harmless == 0 && negations.lengthAt(text, at) > 0) {
                return true;
            }
            at += Math.max(0, harmless - 1);
        }
        return denials.lengthAt(text, span.to()) > 0;
    }

    /** Whether a field's date has come already, as a date of birth has. */
    public boolean past(Field field) {
        return pastFields.in(field.nameTokens());
    }

    /** Whether a field takes the size of a sum, whatever its sign: a limit has none, and a refund says it by its name. */
    public boolean unsigned(Field field) {
        return unsignedFields.in(field.nameTokens());
    }

    public boolean asksForAsides(Field field) {
        return asksForExamples(field) || asksForRiders(field);
    }

    /** By its path or its cues. A description may say "for example" and mean nothing by it. */
    public boolean asksForExamples(Field field) {
        return field.cues().asides || asideFields.in(new Tokens(Analyzer.spelled(field.path())));
    }

    public boolean asksForRiders(Field field) {
        Tokens path = new Tokens(Analyzer.spelled(field.path()));
        return field.cues().asides || asides.in(path) || riderFields.in(path);
    }

    /** Whether a cue in a sentence says what is done, and not what would follow "if", or how it may be done. */
    public boolean enacts(Phrases cues, Tokenized sentence) {
        return cues.find(sentence).stream()
                        .anyMatch(
                                cue -> suppositions.find(sentence).stream().noneMatch(word -> word.from() < cue.from()))
                && !provisos.in(sentence);
    }

    /** Whether a value has a blank to be filled in, or points elsewhere for it. */
    public boolean placeholder(Tokenized value) {
        return value.tokens().size() == 0
                || BLANK.matcher(value.tokens().text()).find()
                || placeholders.in(value);
    }

    /** Whether it has nothing else. */
    public boolean onlyPlaceholder(String value) {
        Tokens rest = new Tokens(BLANK.matcher(value).replaceAll(" "));
        return placeholders.covered(rest) == rest.size();
    }
}
