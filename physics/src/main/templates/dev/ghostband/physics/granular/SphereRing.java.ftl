<#-- The kernels of a SphereRing, for each precision and each count of lanes. Between records and columns, numbers are transposed in registers. -->
<#include "/kernels.ftl">
<#include "columns.ftl">

<#assign RECORD = 16 SUMS = 8>

<#function load array index type=real>
  <#return "${type?cap_first}Vector.fromArray(Lanes.${type?upper_case}S, ${array}, ${index})">
</#function>

<#--
  Transposes as many vectors as there are "rows", within each group of that many lanes, and stores each at its index of the array.
  Lane l of row k goes to l ^ k; rows k and k ^ b trade the lanes with the bit b; and the first move is made again.
-->
<#macro transpose rows array indices type=real>
  <#list rows as row>
            var a0_${row?index} = ${row}<#if !row?is_first>.rearrange(${type?upper_case}_XOR_${row?index})</#if>;
  </#list>
  <#local bits = [1, 2, 4, 8]?filter(bit -> bit < rows?size)>
  <#list bits as bit>
    <#list 0..<rows?size as k>
      <#local partner = ((k / bit)?floor % 2 == 0)?then(k + bit, k - bit)>
            var a${bit?counter}_${k} = a${bit?index}_${k}.blend(a${bit?index}_${partner}, ${type?upper_case}_BIT_${bit});
    </#list>
  </#list>
  <#list indices as index>
            a${bits?size}_${index?index}<#if !index?is_first>.rearrange(${type?upper_case}_XOR_${index?index})</#if>.intoArray(${array}, ${index});
  </#list>
</#macro>

<#macro shuffles type count>
  <#list 1..<count as k>
    private static final VectorShuffle<${type?cap_first}> ${type?upper_case}_XOR_${k} = VectorShuffle.fromOp(Lanes.${type?upper_case}S, lane -> lane ^ ${k});
  </#list>
  <#list [1, 2, 4, 8]?filter(bit -> bit < count) as bit>
    private static final VectorMask<${type?cap_first}> ${type?upper_case}_BIT_${bit} = VectorMask.fromLong(Lanes.${type?upper_case}S, 0xffff - 0xffff / ((1 << ${bit}) + 1));
  </#list>
</#macro>

<#-- Writes one axis of some spheres to the columns of a batch. -->
<#macro packAxis name vectors>
    private void ${name}(GrainSpheres spheres, int axis, int from, int start, int end) {
        double[] x = spheres.position[axis], v = spheres.velocity[axis], w = spheres.spin[axis], radius = spheres.radius;
        ${real}[] columns = batch.columns.${real}s;
        double min = places.min[axis], max = places.max[axis], slack = places.slack[axis], unit = places.unit;
        for (int k = start; k < end; k += ${vectors?then(lanes, 1)}) {
            int row = from + k & Capacity.INDEX_MASK, block = ${blockIndex(real, "k", WIDTH)}, at = block + ${BLOCK} * axis & Capacity.INDEX_MASK;
  <#local names = {"x": "x[row]", "v": "v[row]", "w": "w[row]", "radius": "radius[row]", "min": "min", "max": "max", "slack": "slack",
      "spanRounder": "SplitPlaces.SPAN * unit", "coarseRounder": "SplitPlaces.COARSE * unit", "fineRounder": "SplitPlaces.FINE * unit"}>
  <#list ["separation", "radii", "velocity", "rim", "turn", "fineSeparation"] as column>
    <#local names += {column: "columns[${(column == 'radii')?then('block', 'at')} + ${BATCH[column].first * BLOCK}]"}>
  </#list>
  <@formulas vectors=vectors narrows=mixed names=names>
    <#if mixed>
    alike = x + (x < min ? slack : (x < max ? 0 : -slack));
    place = alike - (alike + spanRounder - spanRounder) + fineRounder - fineRounder;
    separation = place + coarseRounder - coarseRounder;
    fineSeparation = place - separation;
    <#else>
    separation = x;
    </#if>
    radii = radius;
    velocity = v;
    rim = radius * w;
    turn = w;
  </@formulas>
        }
    }
</#macro>

<#-- The columns that a side adds to its sums. The last only fills the vector. -->
<#function terms torque>
  <#return (0..2)?map(axis -> BATCH.force.first + axis) + (0..2)?map(axis -> BATCH[torque].first + axis) + [BATCH.bound.first, BATCH.bound.first]>
</#function>

<#macro scalarKernels>
    @Override
    void packColumns(GrainSpheres spheres, int axis, int from, int count) {
        packOneByOne(spheres, axis, from, 0, count);
    }

    @Override
    void columnsToRecords(int count, int wanted, int place) {
        ${real}[] columns = batch.columns.${real}s, into = records.${real}s;
        for (int k = 0; k < count; k++) {
            int at = ${blockIndex(real, "k", WIDTH)}, record = ${firstOf(real)} + ${RECORD} * (place + k);
            for (int column = 0; column < wanted; column++) {
                into[record + column] = columns[at + ${BLOCK} * column];
            }
        }
    }

    @Override
    void gather(int[] pairs, int wanted) {
        ${real}[] columns = batch.columns.${real}s, from = records.${real}s;
        for (int k = 0, pair = 2 * batch.from, size = batch.size; k < size; k++, pair += 2) {
            int at = ${blockIndex(real, "k", WIDTH)}, i = ${firstOf(real)} + 2 * pairs[pair], j = ${firstOf(real)} + 2 * pairs[pair + 1];
            for (int column = 0; column < wanted; column++) {
                columns[at + ${BLOCK} * column] = from[i + column] + SIGNS[column] * from[j + column];
            }
        }
    }

    @Override
    void scatter(int[] pairs, boolean bothTorques) {
        ${real}[] columns = batch.columns.${real}s;
        int onJ = bothTorques ? ${(BATCH.torqueOnJ.first - BATCH.torque.first) * BLOCK} : 0;
        for (int k = 0, pair = 2 * batch.from, size = batch.size; k < size; k++, pair += 2) {
            int at = ${blockIndex(real, "k", WIDTH)}, i = ${firstOf("double")} + pairs[pair], j = ${firstOf("double")} + Math.min(pairs[pair + 1], idle);
  <#list terms("torque")[0..6] as column>
            sums[i + ${column?index}] = Math.fma(columns[at + ${column * BLOCK}], TO_I[${column?index}], sums[i + ${column?index}]);
            sums[j + ${column?index}] = Math.fma(columns[at + ${column * BLOCK}<#if (3..5)?seq_contains(column?index)> + onJ</#if>], TO_J[${column?index}], sums[j + ${column?index}]);
  </#list>
        }
    }

    @Override
    void setBiases(double[] biases, int from, int count, int place) {
        for (int k = 0, at = ${firstOf("double")} + ${SUMS} * place; k < count; k++, at += ${SUMS}) {
            java.util.Arrays.fill(sums, at, at + ${SUMS}, biases[from + k]);
        }
    }

    @Override
    void sumsToColumns(int place, int count, double[] into) {
        for (int k = 0; k < count; k++) {
            for (int column = 0; column < ${SUMS}; column++) {
                into[Totals.FIRST + Totals.COLUMN * column + k] = sums[${firstOf("double")} + ${SUMS} * (place + k) + column];
            }
        }
    }
</#macro>

<#macro vectorKernels>
  <#local doubleLanes = mixed?then(lanes / 2, lanes) side = [lanes, SUMS]?min>
  <@shuffles real lanes/>
  <#if mixed>
    <@shuffles "double" doubleLanes/>
    private static final VectorShuffle<Float> HALVES = FLOAT_XOR_${doubleLanes};
  </#if>

    @Override
    void packColumns(GrainSpheres spheres, int axis, int from, int count) {
        int rest = count & -${lanes};
        packByVectors(spheres, axis, from, 0, rest);
        if (rest < count) {
            packOneByOne(spheres, axis, from, rest, count);
        }
    }

  <@packAxis "packByVectors" true/>

    @Override
    void columnsToRecords(int count, int wanted, int place) {
        for (int column = 0; column < wanted; column += ${lanes}) {
            toRecordsByVectors(batch.columns.${real}s, count, column, records.${real}s, place);
        }
    }

    private static void toRecordsByVectors(${real}[] columns, int count, int column, ${real}[] records, int place) {
        for (int k = 0; k < count; k += ${lanes}) {
            int at = ${blockIndex(real, "k", WIDTH)} + ${BLOCK} * column & Capacity.INDEX_MASK;
            int to = ${firstOf(real)} + (${RECORD} * (place + k) + column & Capacity.INDEX_MASK);
  <@transpose (0..<lanes)?map(k -> load("columns", "at + ${k * BLOCK}")), "records", (0..<lanes)?map(k -> "to + ${k * RECORD}")/>
        }
    }

    @Override
    void gather(int[] pairs, int wanted) {
        for (int column = 0; column < wanted; column += ${lanes}) {
            gatherByVectors(records.${real}s, pairs, batch.from, batch.size, column, batch.columns.${real}s);
        }
    }

    private static void gatherByVectors(${real}[] records, int[] pairs, int from, int count, int column, ${real}[] columns) {
        var signs = ${load("SIGNS", "column")};
        for (int k = 0, half = ${(lanes == RECORD)?then("0", "column / 2")}; k < count; k += ${lanes}) {
            int pair = 2 * (from + k) & Capacity.INDEX_MASK, to = ${blockIndex(real, "k", WIDTH)} + ${BLOCK} * column & Capacity.INDEX_MASK;
  <@transpose (0..<lanes)?map(k -> "${recordOf(2 * k + 1)}.fma(signs, ${recordOf(2 * k)})"), "columns", (0..<lanes)?map(k -> "to + ${k * BLOCK}")/>
        }
    }

    /** The terms become rows, in the place of the columns that were gathered. */
    @Override
    void scatter(int[] pairs, boolean bothTorques) {
        termsToRowsByVectors(batch.columns.${real}s, batch.size, ${BATCH.torque.first * BLOCK}, 0);
        if (bothTorques) {
            termsToRowsByVectors(batch.columns.${real}s, batch.size, ${BATCH.torqueOnJ.first * BLOCK}, ${SUMS * BLOCK});
            addEachSideByVectors(batch.columns.${real}s, pairs, batch.from, batch.size, sums, idle);
        } else {
            addToBothSidesByVectors(batch.columns.${real}s, pairs, batch.from, batch.size, sums, idle);
        }
    }

    private static void termsToRowsByVectors(${real}[] columns, int count, int torques, int offset) {
        for (int k = 0; k < count; k += ${lanes}) {
            int at = ${blockIndex(real, "k", WIDTH)}, torque = at + torques & Capacity.INDEX_MASK, to = ${rowOf("k")} + offset & Capacity.INDEX_MASK;
  <#local sources = (0..2)?map(axis -> "at + ${(BATCH.force.first + axis) * BLOCK}") + (0..2)?map(axis -> "torque + ${axis * BLOCK}")
      + ["at + ${BATCH.bound.first * BLOCK}", "at + ${BATCH.bound.first * BLOCK}"]>
  <#list sources?chunk(side) as part>
            {
    <@transpose part?map(index -> load("columns", index)), "columns", (0..<side)?map(k -> "to + ${k * [lanes, SUMS]?max + part?index * side}")/>
            }
  </#list>
        }
    }

  <#list {"addToBothSidesByVectors": 0, "addEachSideByVectors": SUMS * BLOCK} as name, onJ>
    private static void ${name}(${real}[] rows, int[] pairs, int from, int count, double[] sums, int idle) {
    <#local parts = (0..<SUMS)?filter(lane -> lane % doubleLanes == 0)>
    <#list parts as part>
        DoubleVector toI${part} = ${load("TO_I", part, "double")}, toJ${part} = ${load("TO_J", part, "double")};
    </#list>
        for (int k = 0; k < count; k++) {
            int at = ${rowOf("k")}, pair = 2 * (from + k) & Capacity.INDEX_MASK;
            int i = ${firstOf("double")} + (pairs[pair] & Capacity.INDEX_MASK);
            int j = ${firstOf("double")} + (Math.min(pairs[pair + 1], idle) & Capacity.INDEX_MASK);
    <#list parts as part>
            DoubleVector onI${part} = ${widened("at + ${part}")}, onJ${part} = ${(onJ == 0)?then("onI${part}", widened("at + ${onJ + part}"))};
            onI${part}.fma(toI${part}, ${load("sums", "i + ${part}", "double")}).intoArray(sums, i + ${part});
            onJ${part}.fma(toJ${part}, ${load("sums", "j + ${part}", "double")}).intoArray(sums, j + ${part});
    </#list>
        }
    }

  </#list>
    @Override
    void setBiases(double[] biases, int from, int count, int place) {
        setBiasesByVectors(biases, from, count, sums, place);
    }

    private static void setBiasesByVectors(double[] biases, int from, int count, double[] sums, int place) {
        for (int k = 0; k < count; k++) {
            int at = ${firstOf("double")} + (${SUMS} * (place + k) & Capacity.INDEX_MASK);
            DoubleVector bias = DoubleVector.broadcast(Lanes.DOUBLES, biases[from + k]);
  <#list (0..<SUMS)?filter(lane -> lane % doubleLanes == 0) as part>
            bias.intoArray(sums, at + ${part});
  </#list>
        }
    }

    @Override
    void sumsToColumns(int place, int count, double[] into) {
        for (int column = 0; column < ${SUMS}; column += ${doubleLanes}) {
            sumsToColumnsByVectors(sums, place, count, column, into);
        }
    }

    private static void sumsToColumnsByVectors(double[] sums, int place, int count, int column, double[] into) {
        for (int k = 0; k < count; k += ${doubleLanes}) {
            int at = ${firstOf("double")} + (${SUMS} * (place + k) + column & Capacity.INDEX_MASK);
            int to = Totals.FIRST + (Totals.COLUMN * column + k & Capacity.INDEX_MASK);
  <@transpose (0..<doubleLanes)?map(k -> load("sums", "at + ${k * SUMS}", "double")), "into", (0..<doubleLanes)?map(k -> "to + ${k} * Totals.COLUMN"), "double"/>
        }
    }
</#macro>

<#-- Part of the record that this entry of a batch's pairs names. -->
<#function recordOf entry>
  <#return load("records", "${firstOf(real)} + 2 * (pairs[pair + ${entry}] + half & Capacity.INDEX_MASK >> 1)")>
</#function>

<#-- Where the terms of contact k are, as a row. A vector of 16 lanes holds those of the contacts k and k + 8. -->
<#function rowOf k>
  <#local within = (lanes > SUMS)?then("(${k} & 7) * 16 + (${k} & 8)", "(${k} & ${BLOCK - 1}) * ${SUMS}")>
  <#return "${firstOf(real)} + ((${k} & -${BLOCK}) * ${WIDTH} + ${within} & Capacity.INDEX_MASK)">
</#function>

<#function widened index>
  <#return mixed?then("(DoubleVector) ${load('rows', index)}.convert(VectorOperators.F2D, 0)", load("rows", index))>
</#function>

<#list {"double": [1, 4, 8], "float": [1, 8, 16]} as eachReal, laneCounts>
  <#list laneCounts as eachLanes>
    <#assign real = eachReal mixed = eachReal == "float" lanes = eachLanes className = "${eachReal?cap_first}Ring${eachLanes}">
    <@class name=className>
<@imports/>

final class ${className} extends SphereRing {
    private static final ${real}[] SIGNS = {${SIGNS?join(", ")}};

    ${className}(ContactPipeline pipeline, SplitPlaces places) {
        super(pipeline, places);
    }

<@packAxis "packOneByOne" false/>

    <#if lanes == 1><@scalarKernels/><#else><@vectorKernels/></#if>
}
    </@class>
  </#list>
</#list>
