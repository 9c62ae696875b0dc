import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import iconv from "iconv-lite";
import { UsageError } from "../../errors.js";
import { inventedResults, inventedSubmission, unsureEdge } from "../../testing/invented-results.js";
import { fillRoster } from "./fill-roster.js";

const partly = { status: "partial", score: 4.25 };
const classFrom = (system) => {
  const from = (id) => (system ? { lms: { system, id } } : {});
  return inventedResults([
    inventedSubmission("ana-ruiz", partly, from("11")),
    inventedSubmission("bli", unsureEdge, from("12")),
    inventedSubmission("zed", {}, from("99")),
  ]);
};

function filled(results, roster, choice) {
  const { content, summary } = fillRoster(results, Buffer.from(roster), choice);
  return { content, text: content.toString(), summary: summary.join("\n") };
}

// In these sheets, § stands where Ana's grade goes.
const blank = (sheet) => sheet.replace("§", "");

const gradebook = `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (70),Ramp lab (71),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,5.00,20.00,(read only)
"Ruíz, Ana",11,0041,aruiz,A,4.50,§,90.00
"Li, Bo",12,0042,bli,A,EX,,
"Oh, Cy",13,0043,coh,"A",3.00,7.00,60.00
`;

describe("Canvas", () => {
  const to = "canvas";

  test.each(["canvas", undefined])("scales the grade of a class from %s, and changes no other byte", (system) => {
    const { text, summary } = filled(classFrom(system), blank(gradebook), { to });
    expect(text).toBe(gradebook.replace("§", "16.50"));
    expect(summary).toMatch(
      /Not found in the roster.*\n {2}zed.*\nLeft blank until reviewed:\n {2}bli\n.*\n {2}Oh, Cy/,
    );
  });

  test("semicolons and decimal commas", () => {
    const sheet = "\ufeffStudent;ID;Section;Lab (71)\r\n    Points Possible;;;1.000,00\r\nRuíz, Ana;11;A;§\r\n";
    expect(filled(classFrom(to), blank(sheet), { to }).text).toBe(sheet.replace("§", "825,00"));
  });

  test("first and last names apart", () => {
    const sheet = "LastName,FirstName,ID,Section,Lab (71)\nPoints Possible,,,,10\nRuíz,Ana,11,A,§";
    expect(filled(classFrom(), blank(sheet), { to }).text).toBe(sheet.replace("§", "8.25"));
  });

  test("takes the named assignment, and never guesses one", () => {
    expect(filled(classFrom(to), blank(gradebook), { to, assignment: "quiz" }).text).toContain("A,4.13,,90.00");
    const unnamed = blank(gradebook).replace("Ramp lab", "Lab");
    expect(() => filled(classFrom(to), unnamed, { to })).toThrow(/--assignment.*Quiz \(70\).*Lab \(71\)/s);
  });

  test("leaves an excused student excused", () => {
    expect(filled(classFrom(to), gradebook.replace("§", "EX"), { to }).text).toBe(gradebook.replace("§", "EX"));
  });

  test("gives neither of two namesakes the grade", () => {
    const sheet = blank(gradebook).replace("Oh, Cy", "Ruiz, Ana");
    expect(filled(classFrom(), sheet, { to })).toMatchObject({
      text: sheet,
      summary: expect.stringContaining("2 rows fit"),
    });
  });

  test("holds back a grade whose pins have changed since grading", () => {
    const results = {
      ...classFrom(to),
      decisions: [{ student: "ana-ruiz", exercise: "ramp", pins: { level: "u_b" } }],
    };
    const { text, summary } = filled(results, blank(gradebook), { to });
    expect(text).toBe(blank(gradebook));
    expect(summary).toContain("graded again with the new pins:\n  ana-ruiz");
  });
});

const worksheet = `\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"
"Participant 11","Ana Ruíz",ana@example.edu,"Submitted for grading",§,100.00,Yes,-,"Two
lines, ""quoted"""
"Participant 12","Bo Li",bli@example.edu,"Submitted for grading",,100.00,Yes,-,
`;
const german = `ID;Vollständiger Name;Matrikelnummer;Status;Bewertung;Bestwertung;Bewertung kann geändert werden;Zuletzt geändert (Bewertung)
Teilnehmer/in11;Ana Ruíz;41;Zur Bewertung abgegeben;§;6,00;Ja;Montag, 2. März 2026, 10:00
Teilnehmer/in12;Bo Li;42;Zur Bewertung abgegeben;;6,00;Ja;-
`;

describe("Moodle", () => {
  const to = "moodle";

  test.each(["moodle", undefined])("scales the grade of a class from %s, and changes no other byte", (system) => {
    expect(filled(classFrom(system), blank(worksheet), { to }).text).toBe(worksheet.replace("§", "82.50"));
  });

  test.each(["utf-8", "windows-1252", "utf-16le"])("a German worksheet in %s stays so", (encoding) => {
    const { content } = filled(classFrom(to), iconv.encode(blank(german), encoding), { to });
    expect(iconv.decode(content, encoding)).toBe(german.replace("§", "4,95"));
  });

  test("a decimal comma between commas is quoted", () => {
    const sheet =
      'Identificador,Nombre completo,Estado,Calificación,Calificación máxima\nParticipante11,Ana,Enviado,§,"10,00"\n';
    expect(filled(classFrom(to), blank(sheet), { to }).text).toBe(sheet.replace("§", '"8,25"'));
  });

  test("says which grade it replaced", () => {
    const { text, summary } = filled(classFrom(to), worksheet.replace("§", "100.00"), { to });
    expect(text).toBe(worksheet.replace("§", "82.50"));
    expect(summary).toContain("ana-ruiz (was 100.00)");
  });
});

test.each([
  ["canvas", worksheet, "not a Canvas gradebook"],
  ["moodle", gradebook, "not a Moodle grading worksheet"],
  ["moodle", blank(worksheet).replaceAll("100.00", "Pass/Fail"), "points, not a scale"],
  ["canvas", gradebook.replace("20.00", "0.00"), "has no points"],
  ["canvas", gradebook.replace("20.00", "1.000"), "as a number with two decimals"],
  ["canvas", "PK\x03\x04", "a spreadsheet workbook"],
])("a sheet that %s cannot take is refused: %#", (to, sheet, message) => {
  expect(() => filled(classFrom(to), sheet, { to })).toThrow(message);
});

test("no edit of a sheet gives anything but a sheet or a usage error", () => {
  const sheets = fc.constantFrom(["canvas", gradebook], ["moodle", worksheet], ["moodle", german]);
  const edits = fc.array(fc.tuple(fc.nat(300), fc.nat(20), fc.constantFrom(...',;"\n\r\t\0.9', "")), { maxLength: 4 });
  const property = fc.property(sheets, edits, ([to, sheet], edits) => {
    const text = edits.reduce(
      (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
      blank(sheet),
    );
    try {
      expect(filled(classFrom(to), text, { to }).text).not.toMatch(/NaN|Infinity|undefined/);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
