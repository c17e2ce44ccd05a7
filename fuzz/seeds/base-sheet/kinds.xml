<x:worksheet><sheetData><row r="2"><c r="A2" t="s"><v>1</v></c><c t="inlineStr"><is><t>a_x000A_b</t><rPh><t>h</t></rPh></is></c><c s="1"><v>45352.5</v></c></row>
<row><c r="B3" t="b"><v>1</v></c><c><f>1/10</f><v>1E-1</v></c></row></sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells>
<si><t>w</t></si><numFmts><numFmt numFmtId="164" formatCode="[h]&quot;d&quot;\m yy"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></x:worksheet>
