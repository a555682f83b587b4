<#-- Transposes a square of numbers in registers. -->

<#function load real array index>
  <#return "${real?cap_first}Vector.fromArray(Lanes.${real?upper_case}S, ${array}, ${index})">
</#function>

<#function bitsBelow lanes>
  <#return [1, 2, 4, 8]?filter(bit -> bit < lanes)>
</#function>

<#function hasBit number bit>
  <#return (number / bit)?floor % 2 == 1>
</#function>

<#-- The constants that a class needs for it. -->
<#macro shuffles real lanes>
  <#local name = real?upper_case>
  <#list 1..<lanes as k>
    private static final VectorShuffle<${real?cap_first}> ${name}_XOR_${k} = VectorShuffle.fromOp(Lanes.${name}S, lane -> lane ^ ${k});
  </#list>
  <#list bitsBelow(lanes) as bit>
    private static final VectorMask<${real?cap_first}> ${name}_BIT_${bit} = VectorMask.fromValues(Lanes.${name}S, ${(0..<lanes)?map(lane -> hasBit(lane, bit)?c)?join(", ")});
  </#list>
</#macro>

<#--
  Takes an expression for each row, and runs its body for each column with that one's variable and number.
  Lane l of row k goes to l ^ k; rows k and k ^ b trade the lanes with the bit b; and the first move is made again.
  Blending the bits as integers takes fewer instructions on JDK 17, but its compiler then now and again boxes the vectors.
-->
<#macro transpose real lanes rows>
  <#local name = real?upper_case bits = bitsBelow(lanes)>
            {
  <#list rows as row>
            var a0_${row?index} = ${row}<#if !row?is_first>.rearrange(${name}_XOR_${row?index})</#if>;
  </#list>
  <#list bits as bit>
    <#list 0..<lanes as k>
            var a${bit?counter}_${k} = a${bit?index}_${k}.blend(a${bit?index}_${hasBit(k, bit)?then(k - bit, k + bit)}, ${name}_BIT_${bit});
    </#list>
  </#list>
  <#list 0..<lanes as k>
            var column${k} = a${bits?size}_${k}<#if k != 0>.rearrange(${name}_XOR_${k})</#if>;
    <#nested "column${k}", k>
  </#list>
            }
</#macro>
