package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
}
