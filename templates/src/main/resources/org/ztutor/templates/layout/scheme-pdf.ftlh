<#-- A student's marking scheme, a question's scheme for a bundle of students, or the sign-in list. -->
<#import "scheme.ftlh" as scheme>
<#assign first = page.scripts?first last = page.scripts?last signIn = page.view == "sign-in">
<#-- The rows of a question name their slips by letter, and the head of each page grows to explain those. -->
<#assign slips = []>
<#if page.view == "scheme-by-question">
<#list page.scripts as script><#list script.questions?first.parts as part><#list part.slips as wrong>
<#if !slips?seq_contains(wrong.name)><#assign slips += [wrong.name]></#if>
</#list></#list></#list>
</#if>
<#-- A long scheme starts small, which spares laying it out again to fit its sheet. -->
<#assign points = 0>
<#list first.questions as question><#list question.parts as part><#assign points += part.points?size></#list></#list>
<html>
<head>
<style><![CDATA[
@page {
  size: ${page.letter?then("letter", "A4")};
  margin: ${(page.view == "scheme")?then(12, 21 + 4 * (slips?join("letter: ")?length / 115)?ceiling)}mm 13mm 15mm;
  @top-left { content: element(head); width: 100%; vertical-align: top }
  @bottom-left { content: element(footLeft); width: 80% }
  @bottom-right { content: element(footRight); width: 20% }
}
html { font-size: ${signIn?then(10, fontSize * (page.view == "scheme" && points lte 45)?then(0.86, 0.76))}pt }
body { margin: 0; line-height: 1.2; word-wrap: break-word }
h1 { font-size: 1.35em; font-weight: normal; margin: 0 }
p { margin: 0 }
.head { position: running(head); padding-top: 7mm }
.foot-left { position: running(footLeft); font-size: 8.5pt }
.foot-right { position: running(footRight); font-size: 8.5pt; text-align: right }
.page-number:before { content: counter(page) }
.page-count:before { content: counter(pages) }
.fallback { font-size: 0.88em }
.unbroken { white-space: nowrap }
.tie { display: inline-block; white-space: nowrap }
.whose { font-size: 1.25em; font-weight: bold; padding-top: 0.2em }
.list { width: 100%; table-layout: fixed; border-spacing: 0 }
.list tr { page-break-inside: avoid }
.list th, .list td { padding: 0.25em 0.5em 0.25em 0; border-bottom: 0.5pt solid; text-align: left; vertical-align: top }
.row-part { padding-left: 1.9em }
.row-label { display: inline-block; min-width: 1.92em; margin-left: -1.9em }
.row-final .row-marks { font-weight: bold }
.row-final { background: #e9e9e4 }
.signatures td { height: 9mm; padding-top: 0; padding-bottom: 0; vertical-align: middle }
.fresh { page-break-before: always }
<#include "scheme.css" parse=false>
<#include "custom.css" parse=false>
]]></style>
</head>
<body class="view-${page.view}">
<div class="foot-left"><@scheme.student first/><#if page.scripts?size gt 1> – <@scheme.student last/></#if></div>
<div class="foot-right">${word("page-page")} <span class="page-number"></span> ${word("page-of")} <span class="page-count"></span></div>
<#if page.view == "scheme">
<h1>${page.title}</h1>
<p class="whose"><@scheme.student first/></p>
<p class="scheme-guide">${word("scheme-guide")}</p>
<#list first.questions as question><@scheme.question question false/></#list>
<#elseif signIn>
<div class="head"><h1>${page.title}</h1><p><#list [page.heading.course, page.heading.date]?filter(text -> text?has_content) as text><bdi>${text}</bdi><#sep> · </#list></p></div>
<#list page.scripts?chunk(25) as scripts>
<table class="list signatures<#if !scripts?is_first> fresh</#if>">
<tr><th scope="col" style="width:22%">${word("page-id")}</th><th scope="col" style="width:34%">${word("page-name")}</th><th scope="col" style="width:13%">${word("page-variant")}</th><th scope="col">${word("scheme-signature")}</th></tr>
<#list scripts as script><tr><td>${script.id}</td><td>${script.name}</td><td>${script.code}</td><td></td></tr>
</#list>
</table>
</#list>
<#else>
<div class="head"><h1>${page.title} [${first.questions?first.marks}]</h1><p class="scheme-guide">${word("scheme-guide")}</p><p><#list slips as name><b>${name?counter?upper_abc}</b>:&#160;${name}<#sep>;&#160; </#list></p></div>
<table class="list">
<#list page.scripts as script>
<tr><th scope="row" style="width:8em;font-weight:normal"><p><b>${script.code}</b></p><p>${script.id}</p><p>${script.name}</p></th><td><#list script.questions?first.parts as part><@row part/><#else><i>${word("scheme-as-above")}</i></#list></td></tr>
</#list>
</table>
</#if>
</body>
</html>

<#-- A line breaks between entries, and inside one only if that is too long by itself. -->
<#macro row part>
<div class="row-part"><#if part.label?has_content><b class="row-label">${part.label}</b></#if><#list part.points as point><span class="scheme-entry<#if point.answer> row-final</#if>"><span class="row-marks"><#if point.marks?has_content>[${point.marks}]</#if></span>&#160;<#if point.values?has_content><@scheme.values point/><#else>${point.title}</#if></span> </#list></div>
<#if part.slips?has_content><div class="row-part"><#list part.slips as wrong><span class="scheme-entry">×${(slips?seq_index_of(wrong.name) + 1)?upper_abc}:&#160;${wrong.value}&#160; ${word("scheme-keeps")}&#160;<b>${wrong.kept}</b></span> </#list></div></#if>
</#macro>
