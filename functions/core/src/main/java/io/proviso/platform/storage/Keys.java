package io.proviso.platform.storage;

/** Where things stand in the bucket. Only {@code incoming/} raises events, so nothing derived goes there. */
public final class Keys {
    public static final String INCOMING = "incoming/";
    public static final String PDF = "application/pdf";

    private Keys() {}

    /** False for other prefixes, and for the empty objects that consoles make to show a folder. */
    public static boolean isUpload(String key) {
        return key.startsWith(INCOMING) && !key.endsWith("/");
    }

    public static String apiUpload(String extraction) {
        return INCOMING + "api/" + extraction + ".pdf";
    }

    public static String reportFor(String upload) {
        return "reports/" + upload.substring(INCOMING.length()).replaceFirst("(?i)\\.pdf\\z", "") + ".json";
    }

    /** The report of a split file's second or later part, beside the first part's. */
    public static String partOf(String report, int number) {
        return report.replaceFirst("\\.json\\z", ".part-" + number + ".json");
    }

    /** The file as it was uploaded, of whatever kind: stored extractions hold this name. */
    public static String document(String id) {
        return derivedFrom(id) + "original.pdf";
    }

    /** The PDF that was made of a Word document, a picture or a portfolio. */
    public static String converted(String id) {
        return derivedFrom(id) + "converted.pdf";
    }

    public static String page(String document, int page) {
        return derivedFrom(document) + "page-" + page + ".pdf";
    }

    /** The prefix of everything that is deleted with a document. */
    public static String derivedFrom(String document) {
        return "documents/" + document + "/";
    }

    /** A file too large for an API reply; the bucket expires these after a day. */
    public static String download(String name) {
        return "documents/downloads/" + name;
    }
}
