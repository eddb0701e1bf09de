<#-- The marking scheme of one question, for the web page and the PDF. It must stay well-formed XHTML. -->
<#macro student script><#list [script.id, script.code, script.name]?filter(text -> text?has_content) as text><bdi>${text}</bdi><#sep> · </#list></#macro>

<#macro values point><#list point.values as value>${value}<#sep>;&#160; </#list></#macro>

<#macro slip wrong>×&#160;${wrong.value}&#160; <i>${wrong.name}</i>: ${word("scheme-keeps")}&#160;<b>${wrong.kept}</b></#macro>

<#-- "named" shows the names by which an exam file sets the marks. -->
<#macro part question part named>
<table class="scheme">
<#list part.points as point>
<tr<#if point.answer> class="final"</#if>><#if point?is_first><th scope="row" class="scheme-part">${question.number}${part.label} <span class="scheme-total">[${part.marks}]</span></th><#else><td class="scheme-part"></td></#if><td class="scheme-step">${point.title}<#if named> <code>${point.names}</code></#if></td><td class="scheme-marks">${point.marks}</td><td class="scheme-value"><@values point/></td></tr>
</#list>
</table>
<#list part.slips as wrong><p class="scheme-slip"><@slip wrong/></p></#list>
</#macro>

<#macro question question named>
<#list question.parts as each><div class="scheme-block<#if each?is_first> scheme-first</#if>"><@part question each named/></div></#list>
</#macro>
