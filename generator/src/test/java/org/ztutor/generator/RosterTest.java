package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.bank.Cover;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.TextFile;

class RosterTest {
    private static List<Student> read(String text) {
        return Roster.read(new TextFile("r.csv", text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name\n008,Student Two\n007,Student One\n",
                "Class list\n\nName;Student ID\nStudent One;007\n;\nStudent Two;=\"008\"\n",
                "sep=;\nID ; NAME\n007 ; Student One\n008;Student  Two",
                "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n#007,#s1,One,Student,a@example.org,#\n#008,#s2,Two,Student,b@example.org,#\n",
                "First Name,Last Name,SID,Email,Role\nStudent,One,007,a@example.org,Student\nThe,Lecturer,,c@example.org,Instructor\nStudent,Two,008,b@example.org,Student\n",
                "No.,Name,Registration Number\n1,Student One,007\n2,Student Two,008\n",
                "ID,Name,Reg. No.,Email\n1,Student One,007,a@example.org\n2,Student Two,008,b@example.org\n",
                "S/N,Name,Kennziffer\n1,Student One,007\n2,Student Two,008\n",
                "1,Student One,007\n2,Student Two,008\n",
                "007\tStudent One\n008\tStudent Two\n",
                "Kennung,Person\n007,Student One\n008,Student Two\n",
                "Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\nStudent One,51,007,s1,A\nStudent Two,52,008,s2,A\n\"Student, Test\",53,,9f,A\n",
                "LastName,FirstName,ID,SIS User ID\n,,,\nOne,Student,51,007\nTwo,Student,52,008\nStudent,Test,53,\n",
                "First name,Last name,ID number,Institution,Department,Email address\nStudent,One,007,,,a@example.org\nStudent,Two,008,,,b@example.org\n",
                "Etunimi,Sukunimi,Tunniste,Laitos,Osasto,Posti\nStudent,One,007,,,a@example.org\nStudent,Two,008,,,b@example.org\n",
                "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\n\"One\"\t\"Student\"\t\"s1\"\t\"007\"\n\"Two\"\t\"Student\"\t\"008\"\t\"\"\n"
            })
    void everyExportGivesTheSameClass(String text) {
        assertThat(read(text)).containsExactly(new Student("007", "Student One"), new Student("008", "Student Two"));
    }

    @Test
    void aPlainListGetsIdsFromItsNames() {
        assertThat(read("Two, Student\n\nStudent 01\n"))
                .containsExactly(new Student("Student-01", "Student 01"), new Student("Two-Student", "Two, Student"));
        assertThat(read("Иван\nمريم\n"))
                .extracting(Student::fileName)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("student-[0-9a-f]{8}"));
    }

    @Test
    void doubtfulRowsAreRefusedWithTheirLines() {
        assertThatThrownBy(() -> read("id,name\n7,A\n\n8,B\n7,C\n"))
                .hasMessageContaining("duplicate id 7, on line 2 and on line 5");
        assertThatThrownBy(() -> read("id,name\n7,A\n,B\n")).hasMessageContaining("line 3: 'B' has no id");
        assertThatThrownBy(() -> read("id,name\n7,Last, First\n"))
                .hasMessageContaining("line 2: this row has more cells");
        assertThatThrownBy(() -> read("id,name\n2.02E+11,A\n")).hasMessageContaining("rounded by a spreadsheet");
        assertThatThrownBy(() -> read("id,name\n7,\"A\n8,B\n")).hasMessageContaining("line 2: a quotation mark");
        assertThatThrownBy(() -> read("id,name\n")).hasMessageContaining("no students");
    }

    @Test
    void aCodePageThatCannotBeToldMustBeNamed() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "id,name\n1,Иван\n".getBytes(cyrillic);
        assertThatThrownBy(() -> TextFile.decode("r.csv", bytes, null, warning -> {}))
                .hasMessageContaining("line 2")
                .hasMessageContaining("encoding:");
        assertThat(Roster.read(TextFile.decode("r.csv", bytes, cyrillic, warning -> {})))
                .containsExactly(new Student("1", "Иван"));
    }

    @Test
    void fileNamesAreSafeAndStayApart() {
        assertThat(Stream.of("../x", "x", "a/b", "a\\b", "a-b", "CON", "con.txt", ".", "-rf", "é", "e", "9".repeat(199))
                        .map(id -> new Student(id, "n").fileName()))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("\\w[\\w-]{0,59}") && !name.equals("CON"));
    }

    private static ClassList read(byte[] bytes, List<String> id, List<String> name) {
        return Roster.read(
                "r", bytes, new ExamFile.Roster("r", null, 0, new ExamFile.Columns(id, name)), warning -> {});
    }

    private static ClassList listed(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8), List.of(), List.of());
    }

    @Test
    void theColumnsAreToldAndCanBeNamed() {
        byte[] odd = "Course 1\nSeat;Who;Kin;Code;Mark\n4;Student;One;007;1\n2;Student;Two;008;1\n"
                .getBytes(StandardCharsets.UTF_8);
        ClassList named = read(odd, List.of("code"), List.of("Who", "3"));

        assertThat(named.students())
                .containsExactly(new Student("007", "Student One"), new Student("008", "Student Two"));
        assertThat(named.columns()).isEqualTo("r: ids from 'Code'; names from 'Who' and 'Kin'");
        assertThat(read("4,A,007,x\n2,B,008,y\n".getBytes(StandardCharsets.UTF_8), List.of("3"), List.of("2"))
                        .students())
                .containsExactly(new Student("007", "A"), new Student("008", "B"));
        assertThatThrownBy(() -> read("id,name\n1,A".getBytes(StandardCharsets.UTF_8), List.of("Code"), List.of()))
                .hasMessageContaining("no column 'Code'; under columns, give one of the headers id, name");
        assertThat(listed("No.,Name\n1,A\n2,B\n").columns()).isEqualTo("r: ids made from the names; names from 'Name'");
        assertThat(listed("No.,Name\n1,A\n2,A\n").columns()).contains("ids from 'No.'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
   '#s1'         | OrgDefinedId,Username,Name/#009,#s9,Late/#007,#s1,Student One
   a@example.org | Name,SID,Email/Late,009,z@example.org/Student One,007,a@example.org
   Student-One   | No.,Name,Registration Number/1,Late,009/2,Student One,007
   1             | No.,Name,Registration Number/1,Late,009/2,Student One,007
   """)
    void aPaperIssuedUnderAnIdFromAnotherColumnKeepsIt(String oldId, String roster) {
        Student holder = new Student(oldId, "Student One");
        Exam issued = new Exam(
                new Cover("", "", "", "", "", "", false, false),
                0,
                "",
                List.of(),
                List.of(new Exam.Paper(holder, "", List.of())));
        List<String> warnings = new ArrayList<>();

        assertThat(listed(roster.replace('/', '\n')).students(issued, warnings::add))
                .containsExactlyInAnyOrder(holder, new Student("009", "Late"));
        assertThat(warnings).singleElement().asString().contains(oldId + " for 007");
        assertThat(listed("id,name,mark\n5,Other,1\n").students(issued, warnings::add))
                .containsExactly(new Student("5", "Other"));
    }

    @Test
    void aWorkbookKeepsTheZerosOfItsFormat() throws IOException {
        String head =
                "<row r='3'><c r='B3' t='inlineStr'><is><t>Name</t></is></c><c r='C3' t='inlineStr'><is><t>Student ID</t></is></c></row>";
        String row =
                "<row r='5'><c r='B5' t='inlineStr'><is><t>One, \"S\"</t></is></c><c r='C5' s='1'><v>%s</v></c></row>";

        assertThat(read(workbook(head + row.formatted("7.0")), List.of(), List.of())
                        .students())
                .containsExactly(new Student("0007", "One, \"S\""));
        assertThatThrownBy(() -> read(workbook(head + row.formatted("1.23456789012345E+17")), List.of(), List.of()))
                .hasMessageContainingAll("line 5", "rounded");
        assertThatThrownBy(() -> read(Arrays.copyOf(workbook(head), 200), List.of(), List.of()))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(workbook(""), List.of(), List.of())).hasMessageContaining("no students");
        assertThatThrownBy(() -> read(workbook(" ".repeat(65 << 20)), List.of(), List.of()))
                .hasMessageContaining("too large");
    }

    private static byte[] workbook(String rows) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                                + "styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Class' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Target='sheet.xml'/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
