<#-- One question's scheme, for a page that a program builds. -->
<#import "scheme.ftlh" as scheme>
<style>
<#include "scheme.css" parse=false>
<@scheme.narrow/>
</style>
<@scheme.question {"number": number, "parts": parts} false/>
