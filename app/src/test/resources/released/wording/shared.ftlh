<#-- What the web page and the PDF have in common. It must stay well-formed XHTML. -->
<#assign heading = page.heading>
<#assign exam = ["paper", "key", "answers"]?seq_contains(page.view)>
<#assign title = page.title + {"key": ": " + word("page-key"), "answers": ": " + word("page-answers")}[page.view]!"">

<#macro masthead>
<div class="masthead">
<#if heading.institution?has_content><p class="institution">${heading.institution}</p></#if>
<#if heading.course?has_content><p class="course">${heading.course}</p></#if>
<h1>${title}</h1>
<#if heading.date?has_content || heading.duration?has_content || (exam && page.marks?has_content)>
<p class="facts"><@fact "date" heading.date/> <@fact "duration" heading.duration/> <#if exam><@fact "total" page.worth/></#if></p>
</#if>
</div>
<#if page.view == "paper" || (heading.studentName + heading.studentId + heading.variant)?has_content>
<table class="student"><tr>
<@field "name" heading.studentName page.view == "paper"/>
<@field "id" heading.studentId page.view == "paper"/>
<@field "variant" heading.variant false/>
</tr></table>
</#if>
<#if page.instructions?has_content>
<p class="instructions"><#if exam><b>${word("page-instructions")}.</b> </#if>${page.instructions}</p>
</#if>
<#if page.view == "paper" && page.marks?has_content><@scores/></#if>
</#macro>

<#macro fact key value><#if value?has_content><span class="fact">${word("page-" + key)}: ${value}</span></#if></#macro>

<#macro field key value always>
<#if always || value?has_content>
<td class="field-${key}"><div class="legend">${word("page-" + key)}</div><div class="entry">${value}&#160;</div></td>
</#if>
</#macro>

<#-- The grid in which the marker enters the scores. -->
<#macro scores>
<#list page.tasks?chunk(12) as tasks>
<table class="scores">
<tr><th scope="row">${word("page-question")}</th><#list tasks as task><td>${task.number}</td></#list><#if tasks?is_last><td>${word("page-total")}</td></#if></tr>
<tr><th scope="row">${word("page-marks-head")}</th><#list tasks as task><td>${task.marks}</td></#list><#if tasks?is_last><td>${page.marks}</td></#if></tr>
<tr class="unmarked"><th scope="row">${word("page-score")}</th><#list tasks as task><td></td></#list><#if tasks?is_last><td></td></#if></tr>
</table>
</#list>
</#macro>

<#macro worth text><#if text?has_content><span class="worth">[${text}]</span></#if></#macro>

<#-- A title that runs into its paragraph ends with a full stop, unless it has its own sign. -->
<#macro runIn title>${title}<#if !"?.!:"?contains(title?markup_string?right_pad(1)[title?markup_string?right_pad(1)?length - 1])>.</#if></#macro>

<#macro answers>
<table class="answers">
<#list page.tasks as task>
<@answerRow task task.number/>
<#list task.parts as part><@answerRow part task.number + " " + part.label/></#list>
</#list>
</table>
</#macro>

<#macro answerRow task label>
<#if task.answers?has_content || task.failure?has_content>
<tr><th scope="row">${label}</th><td>${task.failure}<#list task.answers as answer><div class="line">${answer}</div></#list></td><td class="marks"><#if task.marks?has_content>[${task.marks}]</#if></td></tr>
</#if>
</#macro>

<#macro transforms>
<#if page.transforms?has_content>
<div class="appendix">
<h2>${word("page-transforms")}</h2>
<div class="scrolls" tabindex="0"><table class="transforms">
<#list page.transforms as row>
<tr><#list row as cell><#if row?is_first><th scope="col">${cell}</th><#else><td>${cell}</td></#if></#list></tr>
</#list>
</table></div>
</div>
</#if>
</#macro>
