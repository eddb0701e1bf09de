<#--
  The printed page. Steps are siblings, whatever their depth, because only between siblings does the
  renderer keep a line of class "leads" on the page of what follows it.
-->
<#include "shared.ftlh">
<html>
<head>
<style><![CDATA[
@page {
  size: ${page.letter?then("letter", "A4")};
  margin: 20mm ${page.letter?then(25, 22)}mm 22mm;
}
html { font-size: ${fontSize}pt }
<#include "page.css" parse=false>
<#include "pdf.css" parse=false>
<#include "custom.css" parse=false>
]]></style>
</head>
<body class="view-${page.view}">
<div class="foot-left"><#if (heading.studentName + heading.studentId + heading.variant)?has_content><#list [heading.studentId, heading.variant, heading.studentName]?filter(text -> text?has_content) as text><bdi>${text}</bdi><#sep> · </#list><#else>${title}</#if></div>
<div class="foot-right">${word("page-page")} <span class="page-number"></span> ${word("page-of")} <span class="page-count"></span></div>
<@masthead/>
<#list page.sections as section>
<#if page.sections?size gt 1 && section != "questions">
<h2 class="section leads<#if page.sections?first == "questions" && (section?index == 1 || page.view == "study")> fresh</#if>">${word("page-" + section)}</h2>
</#if>
<#if section == "answers">
<@answers/>
<#elseif section == "hints">
<#list page.tasks as task><@hints task task.label/></#list>
<#elseif section == "working">
<#list page.tasks as task><@solved task/></#list>
<#else>
<#list page.tasks as task><@question task/></#list>
<#if page.view == "paper"><p class="end">${word("page-end")}</p></#if>
<@transforms/>
</#if>
</#list>
</body>
</html>

<#macro problemHead task origin>
<h3 class="problem leads"><@worth task.worth/>${task.label}<#if origin?has_content> <span class="origin">${origin}</span></#if></h3>
<#if task.failure?has_content><p class="failure">${task.failure}</p></#if>
</#macro>

<#-- A question stays on one page with its room for the answer, and the shared text with the first part. -->
<#macro question task>
<div class="whole">
<@problemHead task ""/>
<@statement task false false/>
<#if task.parts?has_content><@statement task.parts?first true false/><@room task.parts?first/><#else><@room task/></#if>
</div>
<#list task.parts as part><#if !part?is_first><div class="whole"><@statement part true false/><@room part/></div></#if></#list>
</#macro>

<#macro room task>
<#if task.space gt 0><div class="room" style="height:${task.space}cm"></div></#if>
</#macro>

<#macro statement task isPart continues>
<#local more = continues || task.after?has_content>
<#if isPart>
<p class="part<#if more || task.givens?has_content> leads</#if>"><@worth task.worth/><span class="number">${task.label}</span>${task.text}</p>
<#elseif task.text?has_content>
<p class="statement<#if more || task.givens?has_content> leads</#if>">${task.text}</p>
</#if>
<#list task.givens as given><div class="math level1<#if more || !given?is_last> leads</#if>">${given}</div></#list>
<#if task.after?has_content><p class="${isPart?then("text level1", "statement")}<#if continues> leads</#if>">${task.after}</p></#if>
</#macro>

<#macro solved task>
<@problemHead task task.origin/>
<@statement task, false, !task.failure?has_content/>
<@working task/>
<#list task.parts as part>
<h4 class="leads"><@worth part.worth/>${task.label} ${part.label}</h4>
<@statement part false true/>
<@working part/>
</#list>
</#macro>

<#macro working task>
<#list task.warnings as warning><p class="warning"><b>${word("page-warning")}.</b> ${warning}</p></#list>
<#list task.steps as move><@step move/></#list>
<#if !task.answerBoxed && task.answers?has_content>
<div class="result"><div class="legend">${word("page-answer")}</div><#list task.answers as answer><div class="line">${answer}</div></#list></div>
</#if>
</#macro>

<#macro step move>
<#local level = "level" + [move.level, 4]?min>
<#local leads = move.blocks?has_content || move.steps?has_content || move.conclusion?has_content || move.after?has_content>
<p class="step ${level}<#if leads> leads</#if>"><@worth move.worth/><span class="number">${move.number}<#if move.level == 1>.</#if></span><span class="title"><@runIn move.title/></span> ${move.text}</p>
<#list move.blocks as block><div class="math ${level}">${block}</div></#list>
<#list move.steps as substep><@step substep/></#list>
<#if move.after?has_content><p class="text ${level}<#if move.conclusion?has_content> leads</#if>">${move.after}</p></#if>
<#list move.conclusion as block><div class="math ${level}">${block}</div></#list>
</#macro>

<#macro hints task label>
<#if task.steps?has_content>
<h3 class="problem leads">${label}</h3>
<#list task.steps?filter(move -> move.hint?has_content) as move><p class="step level1"><span class="number">${move.number}.</span>${move.hint}</p></#list>
</#if>
<#list task.parts as part><@hints part label + " " + part.label/></#list>
</#macro>
