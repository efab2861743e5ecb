package io.proviso.system.review;

import static org.assertj.core.api.Assertions.assertThat;

import io.proviso.base.Json;
import io.proviso.local.pipeline.Policies;
import io.proviso.pdf.TestPdf;
import io.proviso.system.Served;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class ReviewPageTest {

    private static final String GRACE = "premium_structure.grace_period_days";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static Served served;
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        if (!Browser.installed()) {
            System.err.println(Browser.MISSING);
            Assumptions.abort(Browser.MISSING);
        }
        served = Served.shared();
        browser = new Browser(served);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageRaisedNoError() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void anAnalystUploadsCorrectsAsksComparesAndExports() throws IOException {
        upload(
                "tour",
                Map.of(
                        "tour saver.pdf",
                        Samples.copyOf("sample-policy.pdf"),
                        "tour term.pdf",
                        Samples.copyOf("sample-term-plan.pdf")));
        browser.until(() -> browser.all(".documents .badge.good").size() == 2);
        browser.find(".documents tbody tr", "tour saver.pdf")
                .findElement(By.tagName("a"))
                .click();

        browser.find(field(GRACE) + " .head").click();
        assertThat(browser.highlighted("grace period of 30 days")).doesNotContain("lapse");

        browser.run("localStorage.clear()");
        browser.type("e", "thirty", Keys.ENTER);
        browser.find(".editor .notice", "is not a plain number");
        browser.type(Keys.ESCAPE, "e", "15", Keys.TAB, "15 days for monthly premiums", Keys.ENTER);
        browser.find("dialog input").sendKeys("Ana", Keys.ENTER);
        browser.find(field(GRACE) + " .head", "Corrected").click();
        browser.find(field(GRACE), "Corrected by Ana");
        assertThat(browser.highlighted("15 days for monthly")).doesNotContain("30 days");

        browser.find(".tabs button", "Ask").click();
        browser.type("How much can I borrow as a loan?", Keys.ENTER);
        browser.find(".ask .quote", "80%").click();
        browser.highlighted("80% of the surrender value");

        browser.find(".menu summary", "Export").click();
        browser.find(".menu button", "CSV").click();
        assertThat(browser.downloaded("tour saver.csv"))
                .content(StandardCharsets.UTF_8)
                .contains(GRACE + ",15,corrected");

        browser.go("/?q=tour");
        browser.find(".documents .pick input");
        browser.all(".documents .pick input").forEach(WebElement::click);
        browser.find(".filters button", "Compare 2").click();
        browser.find(field("eligibility.entry_age_min"), "18 years");
        browser.find("label", "Differences only").click();
        assertThat(browser.all(field("eligibility.entry_age_min"))).isEmpty();
        browser.find(field(GRACE) + " button", "60 days").click();
        browser.highlighted("grace period of 60 days");
        browser.find(".menu summary", "Export").click();
        browser.find(".menu button", "Excel").click();
        assertThat(Files.readAllBytes(browser.downloaded("comparison.xlsx"))).startsWith('P', 'K');

        byte[] docx = Policies.inWord(27);
        upload("letter", Map.of("letter.docx", docx));
        browser.find(".documents .badge.good");
        browser.find(".documents .what a").click();
        browser.find(field(GRACE) + " .head").click();
        browser.highlighted("grace period of 27 days");
        browser.find(".menu summary", "More").click();
        browser.find(".menu button", "Download the original").click();
        assertThat(browser.downloaded("letter.docx")).hasBinaryContent(docx);
    }

    @Test
    void aSecondReviewerIsShownTheFirstOnesEditAndMarkupStaysText() {
        String id = extracted(MARKUP + ".pdf", Samples.copyOf("sample-term-plan.pdf"));
        String name = "product_context.product_name";
        browser.run("localStorage.setItem('proviso.author', 'Ana')");
        browser.go("/review/" + id + "?field=" + name);
        browser.find(field(name) + ".open");
        served.send(
                "POST",
                "/v1/extractions/" + id + "/corrections",
                Json.write(Map.of("path", name, "value", MARKUP, "revision", 0, "author", "Ben")));

        browser.type("e", "Mine", Keys.ENTER);

        browser.find("#toast", "Ben reviewed");
        browser.find(field(name) + " .value", MARKUP);
        browser.find("h1", MARKUP);
        assertThat(browser.all("main img")).isEmpty();
        browser.find("#toast button").click();
    }

    @Test
    void aLongFileGoesThroughTheBucketAndOnlyThePagesInViewAreDrawn() throws IOException {
        String[] pages = new String[40];
        Arrays.fill(pages, "Notes of no consequence.");
        pages[0] = "# Term life insurance policy\n\nThe insurer pays the sum assured on the death of the life assured.";
        pages[29] = "# Grace period\n\nA grace period of 45 days is allowed for each premium.";
        upload("long.pdf", Map.of("long.pdf", Samples.distinct(withShortPage(TestPdf.of(pages), 30), 5_000_000)));
        browser.find(".documents .badge", "Complete");
        String review =
                browser.find(".documents .what a").getDomAttribute("href").substring(1);

        assertThat(browser.pagesDrawnOnOpening(review + "?field=" + GRACE))
                .contains("30")
                .isSubsetOf("29", "30", "31");
        browser.highlighted("45 days");
    }

    @Test
    void aReviewOpensThoughLambdaThrottlesEachOfItsRequestsOnce() throws IOException {
        String id = extracted("throttled.pdf", withTicks(Samples.copyOf("sample-policy.pdf")));
        browser.run("""
                window.unthrottled = window.fetch;
                window.throttled = new Set();
                window.fetch = async (address, init) => {
                  if (throttled.has(address)) return unthrottled.call(window, address, init);
                  throttled.add(address);
                  return Response.json({message: 'Service Unavailable'}, {status: 503});
                };""");
        try {
            browser.go("/review/" + id + "?field=" + GRACE);

            browser.highlighted("grace period of 30 days");
            assertThat((String) browser.run("return [...throttled].join()"))
                    .contains("v1/extractions/" + id, "pdf.worker.min.mjs", "standard_fonts/");
        } finally {
            browser.run("window.fetch = unthrottled");
        }
    }

    @Test
    void aFileThatIsNoPdfShowsItsCauseAndTheNextStep() throws IOException {
        upload("webpage", Map.of("webpage.pdf", "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8)));

        assertThat(browser.find(".documents .cause").getText()).contains("PDF");
        browser.find(".documents .what a").click();
        browser.find(".notice.bad", "print it as a PDF");
    }

    private void upload(String search, Map<String, byte[]> files) throws IOException {
        List<String> paths = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            paths.add(
                    Files.write(folder.resolve(file.getKey()), file.getValue()).toString());
        }
        browser.go("/?q=" + search);
        browser.find("option[value=life]").click();
        browser.find("input[type=file]").sendKeys(String.join("\n", paths));
    }

    /** Pages of unlike sizes must not move the citation as they load. */
    private static byte[] withShortPage(byte[] pdf, int number) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            document.getPage(number - 1).setCropBox(new PDRectangle(0, TestPdf.HEIGHT - 300, TestPdf.WIDTH, 300));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    /** In a font that the file does not hold, so that PDF.js must fetch it. */
    private static byte[] withTicks(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                try (PDPageContentStream content =
                        new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
                    content.beginText();
                    content.setFont(new PDType1Font(Standard14Fonts.FontName.ZAPF_DINGBATS), 8);
                    content.showText("✔");
                    content.endText();
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static String extracted(String name, byte[] pdf) {
        String id = served.submit("schema=life&name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), pdf);
        served.report(id);
        return id;
    }

    private static String field(String path) {
        return "[data-path='" + path + "']";
    }
}
