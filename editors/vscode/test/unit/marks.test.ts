import assert from "node:assert/strict";
import { test } from "node:test";
import { marksOf } from "../../src/marks";

test("a header is found from the source's folder, and places count from 0", () => {
  const diagnostics = [{ file: "../lib/x.h", line: 2, column: 5, severity: "warning" as const, message: "m" }];
  assert.deepEqual(marksOf("/cp/a/main.cpp", { verdict: "AC", compile: { message: "", diagnostics } }),
    [{ file: "/cp/lib/x.h", line: 1, column: 4, isError: false, message: "m" }]);
});

test("a finding about the whole program goes to its first line, and a further one is a warning", () => {
  const lines = [
    { file: "", line: 0, name: "flush", confidence: "likely", detail: "d" },
    { file: "main.cpp", line: 7, name: "-Wformat", confidence: "further", detail: "e" },
  ];
  const marks = marksOf("/cp/main.cpp", { verdict: "WA", explanation: { lines } });
  assert.deepEqual(marks.map(({ file, line, isError }) => [file, line, isError]),
    [["/cp/main.cpp", 0, true], ["/cp/main.cpp", 6, false]]);
});
