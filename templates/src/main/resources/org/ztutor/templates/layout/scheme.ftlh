<#-- The marking scheme of one question, for the web page and the PDF. It must stay well-formed XHTML. -->
<#macro student script><#list [script.id, script.code, script.name]?filter(text -> text?has_content) as text><bdi>${text}</bdi><#sep> · </#list></#macro>

<#macro values point><#list point.values as value><#if point.values?size == 1>${value}<#else><span class="scheme-each">${value}<#sep>;&#160;</#sep></span> </#if></#list></#macro>

<#-- "named" shows the names by which an exam file sets the marks. -->
<#macro part question part named>
<table class="scheme">
<#list part.points as point>
<tr<#if point.answer> class="scheme-final"</#if>><#if point?is_first><th scope="row" class="scheme-part">${question.number}${part.label} <span class="scheme-total">[${part.marks}]</span></th><#else><td class="scheme-part"></td></#if><td class="scheme-step">${point.title}<#if named> <code>${point.names}</code></#if></td><td class="scheme-marks">${point.marks}</td><td class="scheme-value"><@values point/></td></tr>
</#list>
</table>
<#if part.slips?has_content><div class="scheme-slips"><#list part.slips as wrong><span class="scheme-entry">×&#160;${wrong.value}&#160; <i>${wrong.name}</i>: ${word("scheme-keeps")}&#160;<b>${wrong.kept}</b></span> </#list></div></#if>
</#macro>

<#macro question question named>
<#list question.parts?filter(each -> each.points?has_content) as each><div class="scheme-block<#if each?is_first> scheme-first</#if>"><@part question each named/></div></#list>
</#macro>

<#-- The styles of a phone, which the PDF renderer would not understand. -->
<#macro narrow>
@media screen and (max-width: 44em) {
  .scheme tr { display: grid; grid-template-columns: 3em minmax(0, 1fr) }
  .scheme .scheme-part, .scheme .scheme-step { grid-column: 1 / 3; width: auto }
  .scheme-slips { padding-left: 0 }
}
</#macro>
