package io.proviso.pdf.docx;

import io.proviso.document.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers a paragraph's fragments. Struck and hidden letters are moved out of the word that they stand in, so that an
 * amount of which one digit was replaced stays one word, without the old digit.
 */
final class Fragments {
    private final List<Fragment> all = new ArrayList<>();
    private final List<Fragment.Letters> waiting = new ArrayList<>();
    private boolean inWord;

    void add(Fragment fragment) {
        if (!(fragment instanceof Fragment.Letters letters)) {
            release();
            all.add(fragment);
            inWord = false;
        } else if (!letters.lettering().evidence()) {
            waiting.add(letters);
        } else if (!letters.text().isEmpty()) {
            int end = waiting.isEmpty() || !inWord ? 0 : letters.text().indexOf(' ');
            if (end >= 0) {
                append(letters.text().substring(0, end), letters.lettering());
                release();
            }
            append(letters.text().substring(Math.max(end, 0)), letters.lettering());
            inWord = !letters.text().endsWith(" ");
        }
    }

    List<Fragment> finished() {
        release();
        return all;
    }

    private void release() {
        Word.Mark last = Word.Mark.NONE;
        for (Fragment.Letters letters : waiting) {
            if (letters.lettering().mark() != last) {
                append(" ", letters.lettering().asSeen());
            }
            append(letters.text(), letters.lettering());
            last = letters.lettering().mark();
        }
        if (!waiting.isEmpty()) {
            append(" ", waiting.get(0).lettering().asSeen());
        }
        waiting.clear();
    }

    private void append(String text, RunStyle lettering) {
        if (!text.isEmpty()) {
            all.add(new Fragment.Letters(text, lettering));
        }
    }
}
