import assert from "node:assert/strict";
import { test } from "node:test";
import type { SparEvent } from "../../src/documents";
import { type CallOptions, callSpar, Cancelled, MissingSpar } from "../../src/process";

/** A shell script stands in for spar. */
const call = (script: string, options?: CallOptions) => callSpar<object>("/bin/sh", ["-c", script, "sh"], options);

test("events arrive whole, and other lines become messages", async () => {
  const events: SparEvent[] = [];
  const script = `echo building >&2; printf '{"event":"working",' >&2; sleep 0.05; echo '"text":"a"}' >&2;
    echo "{\\"flags\\":\\"$*\\"}"`;
  assert.deepEqual(await call(script, { onEvent: (event) => events.push(event) }), { flags: "--json --events" });
  assert.deepEqual(events, [{ event: "message", text: "building" }, { event: "working", text: "a" }]);
});

test("a judge error is a document, and a refusal is an error", async () => {
  assert.deepEqual(await call(`echo '{"verdict":"JE","error":"x"}'; exit 3`), { verdict: "JE", error: "x" });
  await assert.rejects(call(`echo '{"error":"no case"}'; exit 2`), /no case/);
  await assert.rejects(call("echo broken >&2; exit 9"), /status 9. broken/);
});

test("an absent or old spar is told apart from other faults", async () => {
  await assert.rejects(callSpar("/no/such/spar", []), MissingSpar);
  await assert.rejects(call(`echo '{"error":"test has no option --events."}'`), MissingSpar);
});

test("a call can be cancelled, before or after it starts", async () => {
  const cancel = new AbortController();
  const onEvent = () => cancel.abort();
  await assert.rejects(call("echo started >&2; exec sleep 600", { signal: cancel.signal, onEvent }), Cancelled);
  await assert.rejects(call("exec sleep 600", { signal: cancel.signal }), Cancelled);
});
