// The API's documents, as far as the pages read them.
/// <reference types="codemirror/addon/comment/comment" />
/// <reference types="codemirror/addon/edit/closebrackets" />
/// <reference types="codemirror/addon/edit/matchbrackets" />
/// <reference types="codemirror/addon/runmode/runmode" />
type Child = Node | string | number | false | null | undefined | Child[];
type Visit = { name: string; query: URLSearchParams; signal: AbortSignal };
type View = { title: string; body: HTMLElement; onShown?: () => void };
type Page = (visit: Visit) => Promise<View>;

type Site = {
  user: { name: string; admin: boolean } | null;
  registration_open: boolean;
  languages: { name: string; title: string; extensions: string[] }[];
  now: string;
};

type ListedProblem = {
  name: string; title: string; difficulty: number | null; topic: string;
  solved: boolean; attempts: number; best_time_ms: number | null;
};
type Limits = { time_ms: number | null; memory_kib: number };
type Sample = { input: string; answer: string; interaction?: string };
type Problem = {
  name: string; title: string; limits: Limits; statement_html: string;
  interactive: boolean; samples: Sample[];
  hint_count: number; has_editorial: boolean; has_references: boolean; guarded: boolean;
  starters: Record<string, string>; limits_by_language: Record<string, Limits>; has_pdf: boolean;
};

type Excerpt = { text: string; cut: boolean };
type CaseResult = {
  name: string; verdict: string | null; time_ms: number | null; memory_kib: number | null;
  message: string; stderr?: string; input?: Excerpt; expected?: Excerpt; output?: Excerpt;
  exchange?: string; hint?: string;
};
type Point = { size: number; time_ms: number };
type Counterexample = {
  input: string; expected: string; output: string; message: string; cut: boolean;
  exchange?: string; case?: string; shrunk: boolean; out_of_time: boolean; flaky: boolean;
  evidence?: string; assumptions?: string[];
};
type Finding = {
  kind: string; detail: string; name?: string; confidence?: string; line?: number; text?: string;
};
type Growth = {
  exponent: number | null; reference_exponent: number | null; family: string; full_size: number;
  points: Point[]; full_size_time_ms?: number; advice?: string; reference_time_ms: number | null;
};
type Explanation = {
  counterexample?: Counterexample; crash?: Finding; lines?: Finding[]; growth?: Growth; notes?: string[];
};
type Judgement = {
  verdict: string | null; time_ms: number | null; memory_kib: number | null; limits: Limits;
  compile: { message: string }; case_count: number; cases: CaseResult[]; error?: string;
  score?: number; max_score?: number | null; explanation?: Explanation;
  unchecked?: number; caveat?: string;
  groups?: { name: string; score: number; max_score: number | null }[];
};
type Measurement = {
  solution: string; verdict: string; time_ms: number | null; memory_kib: number;
  ratio: number | null; exponent: number | null; points: Point[];
};
type Benchmark = {
  solutions: { name: string; verdict?: string | null; message?: string }[];
  families: { family: string; size: number | null; results: Measurement[] }[];
};
type Outline = {
  id: number; status: "queued" | "running" | "done"; user: string; problem: string;
  language: string; submitted_at: string; verdict: string | null; time_ms: number | null;
  memory_kib: number | null; rejudged_from: string | null;
};
type Submission<Result = Judgement> = Outline & {
  report: Result | null; progress: { case_count: number; cases: CaseResult[] } | null;
  explanation_status: "none" | "withheld" | "pending" | "on request" | "done"; source: string;
  queue_position?: number; too_late_for?: { id: number; title: string };
};

type Contest = {
  id: number; title: string; phase: "upcoming" | "running" | "ended"; starts_at: string;
  ends_at: string; freeze_minutes: number; penalty_minutes: number; revealed: boolean;
  problems: { label: string; name: string; title: string }[];
};
type Cell = { rejections: number; pending: number; minute: number | null; first: boolean };
type Row = { rank: number; name: string; solved: number; penalty: number; cells: Cell[] };
type Scoreboard = { frozen: boolean; total: number; solvers: number[]; rows: Row[]; own: Row | null };

type QueueState = {
  waiting: { lane: string; count: number; since: string }[];
  stranded: { problem: string; language: string; count: number }[];
  workers: { name: string; submission: number | null; languages: string[]; lacks: string[] }[];
};

type Step = {
  i: number; j: number; equal: boolean; action: string; reason: string;
};
type Trace = {
  text: string; pattern: string; lps: number[]; next: number[];
  comparisons: number; naive_comparisons: number; table_steps: Step[]; steps: Step[];
};
