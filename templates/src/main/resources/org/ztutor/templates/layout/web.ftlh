<#include "shared.ftlh">
<#assign study = page.view == "study" boxes = 0>
<!DOCTYPE html>
<html lang="${language}" dir="${direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>
@page { size: ${page.letter?then("letter", "A4")}; margin: 20mm }
<#include "page.css" parse=false>
<#include "web.css" parse=false>
<#include "custom.css" parse=false>
</style>
<#if study><noscript><style>[data-reveal][hidden] { display: block } .controls, .attempt { display: none }</style></noscript></#if>
</head>
<body class="view-${page.view}">
${glyphs}
<main>
<@masthead/>
<#if study>
<p class="guide">${word("page-study-guide")}</p>
<#list page.tasks as task><@problem task true 2/></#list>
<#list page.cards as card><@theory card/></#list>
<@transforms/>
<#else>
<#list page.sections as section>
<#assign titled = page.sections?size gt 1 && section != "questions">
<#if titled><h2 class="section">${word("page-" + section)}</h2></#if>
<#if section == "answers">
<@answers/>
<#else>
<#list page.tasks as task><@problem task section == "working" titled?then(3, 2)/></#list>
</#if>
<#if section == "questions">
<#if page.view == "paper"><p class="end">${word("page-end")}</p></#if>
<@transforms/>
</#if>
</#list>
</#if>
</main>
<#if study>
<script>
<#include "formula.js" parse=false>
<#include "answer.js" parse=false>
<#include "study.js" parse=false>
</script>
</#if>
</body>
</html>

<#macro problem task worked rank>
<section>
<h${rank} class="problem"><@worth task.worth/>${task.label}<#if worked && task.origin?has_content> <span class="origin">${task.origin}</span></#if></h${rank}>
<#if task.failure?has_content><p class="failure">${task.failure}</p></#if>
<#if task.text?has_content><p>${task.text}</p></#if>
<@rest task worked rank/>
<#list task.parts as part>
<div class="part">
<p><@worth part.worth/><b<@headed rank + 1/>>${part.label}</b> ${part.text}</p>
<@rest part worked rank + 1/>
</div>
</#list>
</section>
</#macro>

<#macro rest task worked rank>
<@blocks task.givens/>
<#if task.after?has_content><p>${task.after}</p></#if>
<#-- A warning may tell of the answer, so the study page shows it with that. -->
<#if worked && !(study && task.answers?has_content)><@warnings task/></#if>
<#if !worked>
<#if task.space gt 0><div class="room" style="height:${task.space}cm"></div></#if>
<#elseif task.steps?has_content || task.answers?has_content>
<#if task.blanks?has_content><@attempt task.blanks/></#if>
<div class="working">
<#list task.steps as move><@step move rank/></#list>
<#if task.answers?has_content && (study || !task.answerBoxed)>
<div class="result"<@stage "answer" study/>><div class="legend">${word("page-answer")}</div><#list task.answers as answer><div class="line">${answer}</div></#list><#if study><@warnings task/></#if></div>
</#if>
<#if study><@controls/></#if>
</div>
</#if>
</#macro>

<#-- On the study page, the two upper levels come one at a time, and deeper steps with their parent. -->
<#macro warnings task>
<#list task.warnings as warning><p class="warning"><b>${word("page-warning")}.</b> ${warning}</p></#list>
</#macro>

<#macro step move rank>
<#local staged = study && move.level lte 2>
<#if staged && move.hint?has_content><p class="hint"<@stage "hint" true/>><b>${word("page-hint")} ${move.number}.</b> ${move.hint}<@cardLink move.card/></p></#if>
<div class="step level${[move.level, 4]?min}"<@stage "step" staged/>>
<p><@worth move.worth/><span class="number">${move.number}<#if move.level == 1>.</#if></span> <span class="title"<@headed rank + move.level/>><@runIn move.title/></span> ${move.text}</p>
<@blocks move.blocks/>
<#list move.steps as substep><@step substep rank/></#list>
<#if move.after?has_content || move.conclusion?has_content>
<div<@stage "result" study && move.level == 1 && move.steps?has_content/>>
<#if move.after?has_content><p class="after">${move.after}</p></#if>
<@blocks move.conclusion/>
</div>
</#if>
</div>
</#macro>

<#macro cardLink name><#list page.cards?filter(card -> card.name == name) as card> <a class="card-link" href="#card-${name}">${word("theory-card")}: ${card.title}</a></#list></#macro>

<#-- Each card stands in the page once, and the script moves it to the hint whose link is followed. -->
<#macro theory card>
<div class="card scrolls" id="card-${card.name}" tabindex="0" hidden>
<#list ["statement", "conditions", "why"] as side><#if card[side]?has_content>
<div class="legend">${word("theory-" + side)}</div><p>${card[side]}</p>
</#if></#list>
</div>
</#macro>

<#-- A heading that runs into its paragraph. -->
<#macro headed rank> role="heading" aria-level="${[rank, 6]?min}"</#macro>

<#macro blocks list><#list list as block><div class="math">${block}</div></#list></#macro>

<#macro stage name staged><#if staged> data-reveal="${word("page-show-" + name)}" tabindex="-1" hidden</#if></#macro>

<#macro attempt blanks>
<form class="attempt"<#list ["right", "wrong", "unreadable", "unknown", "ambiguous"] as verdict> data-${verdict}="${word("page-typed-" + verdict)}"</#list>>
<div class="legend">${word("page-your-answer")}</div>
<#list blanks as blank>
<#assign boxes++>
<div class="blank">
<label for="box${boxes}"><span class="unseen">${word("page-your-answer")}: </span>${blank.label}</label>
<input id="box${boxes}" aria-describedby="verdict${boxes}" autocomplete="off" autocapitalize="off" spellcheck="false" maxlength="2000" data-expected="${blank.expected}"<#if blank.shape?has_content> placeholder="${word("page-shape-" + blank.shape)}"</#if>>
<span id="verdict${boxes}" class="verdict" role="status"></span>
</div>
</#list>
<button>${word("page-check")}</button>
</form>
</#macro>

<#macro controls>
<div class="controls">
<button type="button" class="next">${word("page-show-hint")}</button>
<button type="button" class="all">${word("page-show-all")}</button>
<button type="button" class="restart" hidden>${word("page-restart")}</button>
</div>
</#macro>
