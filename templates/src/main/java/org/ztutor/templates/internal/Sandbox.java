package org.ztutor.templates.internal;

import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.UnaryOperator;

/** FreeMarker as templates get it: no Java objects, no files, and nothing that depends on the machine. */
final class Sandbox {
    static final String ENDLESS = "a macro or function calls itself without end";

    private Sandbox() {}

    static Configuration configuration() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setAttemptExceptionReporter((exception, environment) -> {});
        configuration.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
        configuration.setLocale(Locale.ROOT);
        configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setShowErrorTips(false);
        return configuration;
    }

    /** The template function {@code word(key)}. */
    static TemplateModel lookup(UnaryOperator<String> words) {
        return new Lookup(words);
    }

    private record Lookup(UnaryOperator<String> words) implements TemplateMethodModelEx {
        @Override
        @SuppressWarnings("rawtypes") // FreeMarker's signature
        public Object exec(List arguments) throws TemplateModelException {
            if (arguments.size() != 1 || !(arguments.get(0) instanceof TemplateScalarModel key)) {
                throw new TemplateModelException("word takes one key, as in word(\"stable\")");
            }
            return new SimpleScalar(words.apply(key.getAsString()));
        }
    }

    static String cause(ParseException fault) {
        return oneLine(fault.getEditorMessage().split("(?i), but was expecting|Was expecting", 2)[0]);
    }

    static String cause(TemplateException fault) {
        if (fault instanceof freemarker.core.InvalidReferenceException && fault.getBlamedExpressionString() != null) {
            return "there is no '" + fault.getBlamedExpressionString() + "' here";
        }
        String message = fault.getMessageWithoutStackTop();
        if (message.contains("inclusion failed") || message.contains("importing failed")) {
            return "a template cannot read other files";
        }
        return oneLine(message.split("----|\\[in (nameless )?template", 2)[0]);
    }

    static int line(TemplateException fault) {
        return fault.getLineNumber() == null ? 1 : Math.max(1, fault.getLineNumber());
    }

    private static String oneLine(String message) {
        return message.replaceAll("\\s+", " ").strip();
    }
}
