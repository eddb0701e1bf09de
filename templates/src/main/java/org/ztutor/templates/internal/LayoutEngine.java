package org.ztutor.templates.internal;

import freemarker.cache.ConditionalTemplateConfigurationFactory;
import freemarker.cache.FileExtensionMatcher;
import freemarker.cache.StringTemplateLoader;
import freemarker.cache.StrongCacheStorage;
import freemarker.core.Environment;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateConfiguration;
import freemarker.template.Configuration;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.templates.Markup;
import org.ztutor.templates.internal.Sources.Source;

/** Runs layouts. They can include one another, and see the components of records and nothing else of Java. */
final class LayoutEngine {
    private static final ClassValue<Map<String, Method>> COMPONENTS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new HashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                accessors.put(component.getName(), component.getAccessor());
            }
            return accessors;
        }
    };

    private final Map<String, Source> files;
    private final Configuration configuration = Sandbox.configuration();

    LayoutEngine(Map<String, Source> files) {
        this.files = files;
        StringTemplateLoader loader = new StringTemplateLoader();
        files.forEach((name, file) -> loader.putTemplate(name, file.text(), 0));
        configuration.setTemplateLoader(loader);
        configuration.setCacheStorage(new StrongCacheStorage());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        // Braces and dollar signs belong to TeX.
        TemplateConfiguration tex = new TemplateConfiguration();
        tex.setInterpolationSyntax(Configuration.SQUARE_BRACKET_INTERPOLATION_SYNTAX);
        configuration.setTemplateConfigurations(
                new ConditionalTemplateConfigurationFactory(new FileExtensionMatcher("tex"), tex));
    }

    String fill(String layout, Record model, UnaryOperator<String> words, UnaryOperator<String> escape) {
        Wrapper wrapper = new Wrapper(layout.endsWith(".ftlh"), escape);
        StringWriter out = new StringWriter();
        try {
            Environment run =
                    configuration.getTemplate(layout).createProcessingEnvironment(new Fields(model, wrapper), out);
            run.setGlobalVariable("word", Sandbox.lookup(key -> wrapper.text(words.apply(key))));
            run.process();
        } catch (ParseException e) {
            throw fault(e.getTemplateName(), e.getLineNumber(), Sandbox.cause(e));
        } catch (TemplateException e) {
            throw e.getCause() instanceof ParseException included
                    ? fault(included.getTemplateName(), included.getLineNumber(), Sandbox.cause(included))
                    : fault(
                            Objects.requireNonNullElse(e.getTemplateSourceName(), layout),
                            Sandbox.line(e),
                            Sandbox.cause(e));
        } catch (StackOverflowError e) {
            throw fault(layout, 0, Sandbox.ENDLESS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** A shipped layout may fail because a user's, which it includes, lacks something that it needs. */
    private RuntimeException fault(@Nullable String name, int line, String cause) {
        RuntimeException fault =
                files.getOrDefault(name, new Source("a layout", "", true)).fault(line, cause);
        List<String> own = Layouts.NAMES.stream()
                .filter(each -> each.endsWith(".ftlh"))
                .map(files::get)
                .filter(file -> file != null && !file.shipped())
                .map(Source::name)
                .toList();
        return fault instanceof InputException || own.isEmpty()
                ? fault
                : new InputException(fault.getMessage() + "; check " + String.join(" and ", own));
    }

    private record Wrapper(boolean html, UnaryOperator<String> escape) {
        String text(String text) {
            return html ? text : escape.apply(text);
        }

        @Nullable
        TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
            if (value instanceof Markup markup) {
                return html ? HTMLOutputFormat.INSTANCE.fromMarkup(markup.source()) : new SimpleScalar(markup.source());
            } else if (value instanceof String text) {
                return new SimpleScalar(text(text));
            } else if (value instanceof Boolean flag) {
                return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
            } else if (value instanceof Number number) {
                return new SimpleNumber(number);
            } else if (value instanceof List<?> items) {
                return new Items(items, this);
            }
            return value instanceof Record fields ? new Fields(fields, this) : null;
        }
    }

    private record Fields(Record value, Wrapper wrapper) implements TemplateHashModel {
        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            Method accessor = COMPONENTS.get(value.getClass()).get(name);
            try {
                return accessor == null ? null : wrapper.wrap(accessor.invoke(value));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("a layout's model must be a public record", e);
            }
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private record Items(List<?> items, Wrapper wrapper) implements TemplateSequenceModel {
        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return index >= 0 && index < items.size() ? wrapper.wrap(items.get(index)) : null;
        }

        @Override
        public int size() {
            return items.size();
        }
    }
}
