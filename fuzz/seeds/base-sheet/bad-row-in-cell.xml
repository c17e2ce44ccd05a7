<w><sheetData><row><c><v>1</v><row/></c></row></sheetData></w>
