package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.layout.UrlAwareLineBreakIterator;
import java.text.BreakIterator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Where a line may end. Java takes the apostrophe of "Jury’s" for a closing quote, and would break after it. */
final class WordBreaks implements FSTextBreaker {
    private static final Pattern APOSTROPHE = Pattern.compile("’(?=\\p{L})");

    private final FSTextBreaker usual = new UrlAwareLineBreakIterator(BreakIterator.getLineInstance(Locale.US));

    @Override
    public int next() {
        return usual.next();
    }

    /** Only the places of the breaks are read back, so any letter can stand in for the apostrophe. */
    @Override
    public void setText(String text) {
        usual.setText(text.indexOf('’') < 0 ? text : APOSTROPHE.matcher(text).replaceAll("a"));
    }
}
