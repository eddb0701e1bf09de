package org.ztutor.templates.internal;

import freemarker.core.ParseException;
import freemarker.template.Configuration;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.Template;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.step.Fact;
import org.ztutor.templates.internal.Sources.Source;

/** A compiled field: a FreeMarker template over the facts of a step. */
final class Phrase {
    private static final Configuration CONFIGURATION = configuration();

    private final Source file;
    private final int line;
    private final Template template;

    Phrase(Source file, int line, String source) {
        this.file = file;
        this.line = line;
        try {
            template = new Template(null, source, CONFIGURATION);
        } catch (ParseException e) {
            throw file.fault(line + Math.max(1, e.getLineNumber()) - 1, Sandbox.cause(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Configuration configuration() {
        Configuration configuration = Sandbox.configuration();
        // A line break beside a directive is a space between words.
        configuration.setWhitespaceStripping(false);
        return configuration;
    }

    String fill(Map<String, Fact> facts, ProseReader reader, UnaryOperator<String> words) {
        StringWriter out = new StringWriter();
        try {
            template.process(new Facts(facts, reader, words), out);
        } catch (TemplateException e) {
            String known = facts.isEmpty() ? "none" : String.join(", ", new TreeSet<>(facts.keySet()));
            throw file.fault(line + Sandbox.line(e) - 1, Sandbox.cause(e) + " (the facts are: " + known + ")");
        } catch (StackOverflowError e) {
            throw file.fault(line, Sandbox.ENDLESS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private record Facts(Map<String, Fact> facts, ProseReader reader, UnaryOperator<String> words)
            implements TemplateHashModel {
        @Override
        public @Nullable TemplateModel get(String name) {
            Fact fact = facts.get(name);
            if (fact instanceof Fact.Formula formula) {
                return new SimpleScalar(reader.hold(formula.value()));
            } else if (fact instanceof Fact.Count count) {
                return new SimpleNumber(count.value());
            } else if (fact instanceof Fact.Flag flag) {
                return flag.value() ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
            } else if (fact instanceof Fact.Keyword keyword) {
                return new SimpleScalar(ProseReader.literal(keyword.value()));
            } else if (fact instanceof Fact.Formulas formulas) {
                return new Listing(formulas.values().stream().map(reader::hold).toList(), words.apply("and"));
            }
            return name.equals("word") ? Sandbox.lookup(key -> ProseReader.literal(words.apply(key))) : null;
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    /** Formulas that print as "a, b and c". */
    private record Listing(List<String> items, String and) implements TemplateScalarModel, TemplateSequenceModel {
        @Override
        public String getAsString() {
            int last = items.size() - 1;
            return last < 1
                    ? String.join("", items)
                    : String.join(", ", items.subList(0, last)) + ProseReader.conjunction(and) + items.get(last);
        }

        @Override
        public @Nullable TemplateModel get(int index) {
            return index >= 0 && index < items.size() ? new SimpleScalar(items.get(index)) : null;
        }

        @Override
        public int size() {
            return items.size();
        }
    }
}
