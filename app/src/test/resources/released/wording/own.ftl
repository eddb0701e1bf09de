== words
page-question: Exercice

== rule system-type
title: Le type est ${type}

== rule residue-limit
hint: Quelle limite donne cette constante ?

== statement inverse-z
text: Inversez la transformée.
