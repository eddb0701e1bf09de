package org.ztutor.output.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.LineJudgement;
import org.ztutor.templates.Wording;

/** Writes the {@code results} of a checked problem. */
final class JudgementJson {
    private JudgementJson() {}

    static void write(JsonGenerator json, List<Judgement> judgements, Wording wording) throws IOException {
        json.writeObjectFieldStart("results");
        for (Judgement judgement : judgements) {
            json.writeObjectFieldStart(judgement.name());
            json.writeStringField("verdict", judgement.verdict().word());
            json.writeStringField(
                    "read",
                    judgement.reading().stream()
                            .map(wording.textPrinter()::print)
                            .collect(Collectors.joining("; ")));
            json.writeStringField("feedback", wording.feedback(judgement).text());
            if (judgement.mistake().isPresent()) {
                json.writeStringField("mistake", judgement.mistake().get());
            }
            if (judgement.otherMistake().isPresent()) {
                json.writeStringField("other-mistake", judgement.otherMistake().get());
            }
            if (judgement.follows()) {
                json.writeBooleanField("follows", true);
            }
            Judgement.Place place = judgement.place();
            if (place != null) {
                json.writeNumberField("step", place.number());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    static void writeWorking(JsonGenerator json, List<LineJudgement> lines, Wording wording) throws IOException {
        json.writeArrayFieldStart("working");
        for (LineJudgement line : lines) {
            json.writeStartObject();
            json.writeStringField("verdict", line.verdict().word());
            json.writeStringField(
                    "read",
                    line.reading().stream().map(wording.textPrinter()::print).collect(Collectors.joining("; ")));
            json.writeStringField("feedback", wording.feedback(line).text());
            LineJudgement.Hint place = line.hint();
            if (place != null) {
                json.writeNumberField("step", place.number());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
