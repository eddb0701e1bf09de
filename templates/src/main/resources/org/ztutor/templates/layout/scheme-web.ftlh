<#import "scheme.ftlh" as scheme>
<#assign script = page.scripts?first>
<!DOCTYPE html>
<html lang="${language}" dir="${direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}</title>
<link rel="icon" href="data:,">
<style>
@page { size: ${page.letter?then("letter", "A4")}; margin: 14mm }
body { max-width: 62em; margin: 0 auto; padding: 1em; font: 16px/1.4 "Latin Modern Roman", "CMU Serif", Charter, Cambria, Georgia, serif; overflow-wrap: break-word }
h1 { font-size: 1.4em; font-weight: normal; margin: 0 }
svg.ink { overflow: visible; max-width: 100% }
.tie { white-space: nowrap }
code { color: #595959; font-size: 0.75em; display: inline-block }
<#include "scheme.css" parse=false>
<@scheme.narrow/>
@media print { body { font-size: 8.4pt; line-height: 1.2; padding: 0 } code { display: none } }
<#include "custom.css" parse=false>
</style>
</head>
<body class="view-${page.view}">
${glyphs}
<main>
<h1>${page.title}</h1>
<p><b><@scheme.student script/></b></p>
<p class="scheme-guide">${word("scheme-guide")}</p>
<#list script.questions as question><@scheme.question question true/></#list>
</main>
</body>
</html>
