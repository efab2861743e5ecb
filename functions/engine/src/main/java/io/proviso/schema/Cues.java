package io.proviso.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.proviso.language.Phrases;
import io.proviso.language.Span;
import io.proviso.language.Tokenized;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field's {@code x-cues}: the words by which it is found and recognised. docs/rule-reader.md describes each. */
public final class Cues extends CueFile {
    public static final Cues NONE = new Cues(new CueFile(List.of()));

    public final String finder = text("finder");
    public final String of = text("of");
    public final Phrases labels = phrases("labels");
    public final Phrases hints = phrases("hints");
    public final Phrases rivals = phrases("rivals");
    public final Phrases statements = phrases("statements");
    public final Phrases support = phrases("support");
    public final Phrases sections = phrases("sections");
    public final Phrases doubt = phrases("doubt");
    public final Phrases avoid = phrases("avoid");
    public final Phrases ignore = phrases("ignore");
    public final Phrases needs = phrases("needs");
    public final Phrases never = phrases("never");

    // Numbers
    public final Phrases open = phrases("open");
    public final String unit = text("unit");
    public final String bound = text("bound");
    public final String beside = text("beside");
    public final String pick = text("pick");
    public final int reach = (int) number("reach", 10);
    public final double lone = number("lone", 0);
    public final double lowest = first("range").path(0).asDouble(Double.NEGATIVE_INFINITY);
    public final double highest = first("range").path(1).asDouble(Double.POSITIVE_INFINITY);

    // Facts and options
    public final Phrases affirms = phrases("affirms");
    public final Phrases denies = phrases("denies");
    public final Phrases unlessFront = phrases("unless_front");
    public final Phrases options = tagged("options");
    private final Map<String, Map<Tier, Phrases>> tiers = each("options", Cues::tiers);
    public final boolean onlyLabelled = flag("only_labelled");
    public final boolean front = flag("front");
    public final boolean asWritten = flag("as_written");
    public final boolean inTitle = flag("in_title");
    public final boolean asides = flag("asides");
    public final boolean listed = flag("listed");
    public final String otherwise = text("otherwise");
    public final List<String> order = list("order");
    public final double window = number("window", 1);
    public final @Nullable Double repetition = first("repetition").isMissingNode() ? null : number("repetition", 0);
    public final Map<String, JsonNode> unless = each("unless", CueFile::first);
    public final Map<String, String> numbers = each("numbers", CueFile::text);
    public final Map<String, List<String>> goesWith = each("goes_with", CueFile::list);
    public final String fallbackBy = at("fallback").text("by");
    public final Phrases fallbackCue = at("fallback").phrases("cue");
    public final Map<String, String> fallbackValues = at("fallback").each("values", CueFile::text);

    // Names and codes
    public final Phrases contains = phrases("contains");
    public final Phrases before = phrases("before");
    public final Phrases after = phrases("after");
    public final Phrases stops = phrases("stops");
    public final Phrases places = phrases("places");
    public final Phrases common = phrases("common");
    public final List<String> joins = list("joins");
    public final List<String> noise = list("noise");
    public final List<String> shapes = list("shapes");
    public final String not = text("not");
    public final boolean inTitles = flag("titles");

    // Summaries and lists
    public final boolean shared = flag("shared");
    public final Phrases leads = phrases("leads");
    public final Phrases announces = phrases("announces");
    public final Phrases groups = phrases("groups");
    public final Phrases single = phrases("single");
    public final Phrases ends = phrases("ends");
    public final Phrases notItems = phrases("not_items");
    public final Phrases titles = phrases("titles");
    public final Phrases defines = phrases("defines");
    public final String requires = text("requires");
    public final String part = text("part");
    public final int sentences = (int) number("sentences", 0);
    public final Map<String, Phrases> kinds = each("kinds", CueFile::phrases);
    public final Map<String, Phrases> statementsByKind = each("statements", CueFile::phrases);

    // Declarations
    public final Phrases trades = phrases("trades");
    public final Phrases legalForms = phrases("legal_forms");
    public final Phrases column = phrases("column");
    public final Phrases subjects = phrases("subjects");
    public final Phrases addressee = phrases("addressee");
    public final Phrases perPersonFirst = phrases("per_person_first");
    public final String as = text("as");
    public final String period = text("period");
    public final String beneath = text("beneath");
    /** The fields of list items whose different values show that a document has several of this one. */
    public final List<String> severalIn = list("several_in");

    public final String role = text("role");
    public final String except = text("except");
    public final boolean total = flag("total");
    public final List<String> split = list("split");
    public final List<String> injurySplit = list("injury_split");
    public final int digits = (int) number("digits", 0);
    public final Phrases types = tagged("types");
    public final Map<String, String> dollars = each("dollars", CueFile::text);
    public final @Nullable Cues unlabelled = at("unlabelled").isEmpty() ? null : new Cues(at("unlabelled"));
    public final @Nullable Cues declared = at("declared").isEmpty() ? null : new Cues(at("declared"));

    /** How much a phrase says for its option. A plain list of phrases is {@code LIKELY}. */
    public enum Tier {
        SURE,
        LIKELY,
        HINTS,
        FAINT
    }

    public record OptionHit(String option, Tier tier, Span span) {}

    /** A field's own cues come first, and then those that it borrows with {@code like}. */
    public Cues(List<JsonNode> layers, Vocabulary vocabulary) {
        super(layers, vocabulary);
    }

    Cues(CueFile file) {
        super(file);
    }

    /** These cues over further ones. */
    public Cues with(JsonNode more) {
        return new Cues(over(more));
    }

    /** Where a text speaks for an option. "Half-yearly" is not also "yearly". */
    public List<OptionHit> optionsIn(Tokenized text) {
        if (!options.in(text)) {
            return List.of();
        }
        List<OptionHit> hits = new ArrayList<>();
        tiers.forEach((option, own) -> own.forEach(
                (tier, phrases) -> phrases.find(text).forEach(span -> hits.add(new OptionHit(option, tier, span)))));
        List<Span> ignored = ignore.find(text);
        return hits.stream()
                .filter(hit -> ignored.stream().noneMatch(hit.span()::overlaps))
                .filter(hit -> hits.stream()
                        .noneMatch(other -> !other.option().equals(hit.option())
                                && other.span().extendsSlightly(hit.span())))
                .toList();
    }

    private static Map<Tier, Phrases> tiers(CueFile options, String option) {
        Map<Tier, Phrases> tiers = new EnumMap<>(Tier.class);
        for (Tier tier : Tier.values()) {
            tiers.put(tier, options.at(option).phrases(tier.name().toLowerCase(Locale.ROOT)));
        }
        tiers.merge(Tier.LIKELY, options.phrases(option), (tiered, plain) -> plain.isEmpty() ? tiered : plain);
        return tiers;
    }

    /** What the parts of "100,000/300,000" are, under a name. Those of a longer split differ from line to line. */
    public List<String> splitOf(Tokenized name, int parts) {
        return perPersonFirst.in(name) ? injurySplit : parts > split.size() ? List.of() : split;
    }
}
