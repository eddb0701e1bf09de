<#-- A student's marking scheme, a question's scheme for a bundle of students, or the sign-in list. -->
<#import "scheme.ftlh" as scheme>
<#assign first = page.scripts?first last = page.scripts?last signIn = page.view == "sign-in">
<html>
<head>
<style><![CDATA[
@page {
  size: ${page.letter?then("letter", "A4")};
  margin: ${(page.view == "scheme")?then(12, 19)}mm 13mm 15mm;
  @top-left { content: element(head); width: 100% }
  @bottom-left { content: element(footLeft); width: 80% }
  @bottom-right { content: element(footRight); width: 20% }
}
html { font-size: ${signIn?then(10, fontSize * 0.82)}pt }
body { margin: 0; line-height: 1.2; word-wrap: break-word }
h1 { font-size: 1.35em; font-weight: normal; margin: 0 }
p { margin: 0 }
.head { position: running(head) }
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
.row-part { padding: 0.1em 0 0.1em 1.9em; text-indent: -1.9em }
.row-slip { padding-left: 3em; text-indent: -1.1em }
.row-final { background: #e9e9e4 }
.signatures td { height: 7.2mm; vertical-align: middle }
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
<div class="head"><h1>${page.title} [${first.questions?first.marks}]</h1><p class="scheme-guide">${word("scheme-guide")}</p></div>
<table class="list">
<#list page.scripts as script>
<tr><th scope="row" style="width:9.5em;font-weight:normal"><p><b>${script.code}</b></p><p>${script.id}</p><p>${script.name}</p></th><td><#list script.questions?first.parts as part><@row part/></#list></td></tr>
</#list>
</table>
</#if>
</body>
</html>

<#macro row part>
<p class="row-part"><#if part.label?has_content><b>${part.label}</b>&#160; </#if><#list part.points as point><#if point.answer><span class="row-final"><b>[${point.marks}]</b>&#160;<@scheme.values point/></span><#else>[${point.marks}]&#160;<#if point.values?has_content><@scheme.values point/><#else>${point.title}</#if></#if><#sep>&#160;&#160;&#160; </#list></p>
<#if part.slips?has_content><p class="row-slip"><#list part.slips as wrong><@scheme.slip wrong/><#sep>&#160;&#160;&#160; </#list></p></#if>
</#macro>
