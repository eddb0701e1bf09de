== rule read-question
title: What was read
hint: Compare the statement above with your question before you start.
text: The question was read as the kind ${kind}<#if givens?has_content>, with ${givens}</#if>. It asks for: ${asked}.

== rule warn-words-left
title: Some words are left to you
hint: What else does the question say?
text: The solution does not act on ${words}. That part of the question is left to you.
