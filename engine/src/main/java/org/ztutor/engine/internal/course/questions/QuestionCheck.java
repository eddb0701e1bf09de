package org.ztutor.engine.internal.course.questions;

import java.util.List;
import java.util.regex.Pattern;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

/** No program knows whether the author is right. What is checked is that the key says what the author gave. */
record QuestionCheck(Instance instance) {
    boolean modelAnswer(Value answer) {
        String given = instance.has("answer") ? word(instance.given("answer")) : "";
        return answer.equals(new Value.Words(given.isEmpty() ? List.of() : List.of(new Block.Passage("", given))));
    }

    boolean rightOptions(Value answer) {
        List<Value> options = Shapes.items(instance.given("options"));
        List<Block.Passage> given = Pattern.compile("\\d+")
                .matcher(word(instance.given("answer")))
                .results()
                .map(number -> Integer.parseInt(number.group()) - 1)
                .sorted()
                .map(index -> new Block.Passage(Character.toString('A' + index), word(options.get(index))))
                .toList();
        return answer.equals(new Value.Words(given));
    }

    private static String word(Value given) {
        return ((Value.Keyword) given).word();
    }
}
