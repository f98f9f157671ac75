<worksheet><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c></row>
<row><c r="B3"><f>1</f><v>1.5E-3</v></c><c t="inlineStr"><is><t>rest</t></is></c></row>
<row><c r="B4"><v>-2</v></c><c t="str"><v>fist</v></c></row></sheetData></worksheet>
