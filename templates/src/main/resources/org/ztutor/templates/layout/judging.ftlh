<#-- What answer.js builds on. It goes into the page with the glyphs, so that a layout need not name these files. -->
<script>
<#include "typed.js" parse=false>
<#include "rounding.js" parse=false>
<#include "values.js" parse=false>
<#include "conditions.js" parse=false>
<#include "fractions.js" parse=false>
</script>
