package io.proviso.local.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proviso.local.storage.FolderStore;
import io.proviso.pdf.TestDocx;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    @TempDir
    Path folder;

    @Test
    void aFolderMeansThePdfsInItWithTheirSubPaths() throws IOException {
        create("in/a.pdf", "in/2026/b.v2.PDF", "in/notes.txt");

        assertThat(Inputs.of(List.of(folder.resolve("in"))))
                .extracting(Input::stem)
                .containsExactly("2026/b.v2", "a");
    }

    @Test
    void twoInputsNeverShareAnOutputAndANumberNeverTakesAnotherFilesName() throws IOException {
        List<Path> files = create("x/plan.pdf", "y/Plan.pdf", "z/plan-2.pdf");

        assertThat(Inputs.of(files)).extracting(Input::stem).containsExactly("plan", "Plan-3", "plan-2");
    }

    @Test
    void otherKindsAreFoundByNameOrContentAndKeepAnExtensionThatTellsThemApart() throws IOException {
        List<Path> files = create("in/a.docx", "in/a.pdf", "in/b.JPG", "in/~$a.docx", "in/c.xlsx");
        FolderStore.write(folder.resolve("in/letter"), TestDocx.of("Title"));

        assertThat(Inputs.of(List.of(folder.resolve("in"))))
                .extracting(Input::stem)
                .containsExactly("a.docx", "a", "b", "letter");
        assertThat(Inputs.of(files.subList(0, 1))).extracting(Input::stem).containsExactly("a.docx");
    }

    @Test
    void aFileNamedTwiceIsReadOnce() throws IOException {
        Path file = create("in/a.pdf").get(0);

        assertThat(Inputs.of(List.of(file, folder.resolve("in")))).hasSize(1);
    }

    @Test
    void aMissingPathAndAFolderWithoutPdfsAreNamed() {
        assertThatThrownBy(() -> Inputs.of(List.of(folder.resolve("gone.pdf")))).hasMessageContaining("gone.pdf");
        assertThatThrownBy(() -> Inputs.of(List.of(folder))).hasMessageContaining("no PDFs in " + folder);
    }

    private List<Path> create(String... names) throws IOException {
        List<Path> files = Stream.of(names).map(folder::resolve).toList();
        for (Path file : files) {
            FolderStore.write(file, new byte[1]);
        }
        return files;
    }

    @Test
    void anOfficeFileThatIsNotReadIsNamedAndNotesAreNot() throws IOException {
        create("in/a.pdf", "in/notes.txt");
        FolderStore.write(
                folder.resolve("in/cars.xlsx"),
                new TestDocx().file("xl/workbook.xml", new byte[1]).zip());
        FolderStore.write(folder.resolve("in/old.doc"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
        List<String> notes = new ArrayList<>();

        assertThat(Inputs.of(List.of(folder.resolve("in")), notes::add)).hasSize(1);
        assertThat(notes)
                .hasSize(2)
                .anyMatch(note -> note.contains("cars.xlsx: skipped. The file is an Excel workbook"))
                .anyMatch(note -> note.contains("old.doc: skipped."));
    }
}
