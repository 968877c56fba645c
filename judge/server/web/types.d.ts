// The API's documents, as far as the pages read them.
/// <reference types="codemirror/addon/comment/comment" />
/// <reference types="codemirror/addon/edit/closebrackets" />
/// <reference types="codemirror/addon/edit/matchbrackets" />
/// <reference types="codemirror/addon/runmode/runmode" />
type Child = Node | string | number | false | null | undefined | Child[];
type Visit = { name: string; query: URLSearchParams; signal: AbortSignal };
type View = { title: string; body: HTMLElement; section?: string; onShown?: () => void };
type Page = (visit: Visit) => Promise<View>;

type Site = {
  user: { name: string; admin: boolean } | null;
  staff: boolean;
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
  attachments: { name: string; size: number }[]; contest: number | null; version: number | null;
  input_file?: string; output_file?: string;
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
  memory_kib: number | null; rejudged_from: string | null; score: number | null; max_score: number | null;
};
type Submission<Result = Judgement> = Outline & {
  report: Result | null; progress: { case_count: number; cases: CaseResult[] } | null;
  explanation_status: "none" | "withheld" | "pending" | "on request" | "done"; source: string;
  queue_position?: number; too_late_for?: { id: number; title: string };
  late_for?: { id: number; title: string; percent_lost: number };
};

type Contest = {
  id: number; title: string; phase: "upcoming" | "running" | "ended"; starts_at: string;
  ends_at: string; freeze_minutes: number; penalty_minutes: number; revealed: boolean;
  problems: ContestProblem[]; kind: "contest" | "homework"; scoring: "icpc" | "points";
  group: string | null; sign_up: boolean; help: boolean; late_penalty_percent: number;
  own: {
    staff: boolean; takes_part: boolean; virtual: boolean; starts_at: string; ends_at: string;
    phase: "upcoming" | "running" | "late" | "ended";
  };
};
type ContestProblem = { label: string; name: string; title: string; max_points: number | null; withheld?: boolean };
type Clarification = {
  id: number; problem: string | null; question: string | null; answer: string | null; public: boolean;
  user: string | null; asked_at: string; answered_at: string | null;
};
type Cell = {
  rejections: number; pending: number; minute: number | null; first: boolean;
  points?: number; tries?: number; late?: boolean;
};
type Row = {
  rank: number | null; name: string; solved: number; penalty: number; cells: Cell[];
  points?: number; virtual?: boolean;
};
type Scoreboard = {
  frozen: boolean; shares_freeze?: boolean; total: number; solvers: number[]; rows: Row[]; own: Row | null;
};

type Group = {
  id: number; name: string; role: "student" | "assistant" | null;
  students?: number; code?: string | null; assistants?: string[];
};
type Account = { id: number; name: string; full_name: string; admin: boolean; disabled: boolean; groups: Group[] };
type Imported = {
  users: { name: string; password: string | null; full_name: string; group: string | null; new: boolean }[];
  ignored_columns: string[];
};
type Grade = { points: number; submission: number; tries: number; solved?: true; late?: true; pending?: true };
type Gradebook = {
  total: number; columns: (ContestProblem & { contest: number; contest_title: string })[];
  rows: { name: string; full_name: string; points: number; cells: (Grade | null)[] }[];
};
type FaultGroup = {
  kind: "input" | "crash" | "growth" | "verdict" | "case"; input?: string; expected?: string;
  name?: string; exponent?: number; verdict?: string; case?: string | null; inferred_from?: string;
  students: {
    name: string; full_name: string; submission: number; output?: string;
    known_fault?: { file: string; description: string } | null;
  }[];
};
type Faults = {
  students: number; solved: number; failing: number; waiting: number; explaining: number;
  unexplained: number; groups: FaultGroup[];
};

type Offer = {
  name: string; title: string; origin: "kit" | "folder" | "upload"; status: "ready" | "checking" | "failed";
  visibility: string; shows_solutions: boolean; version: number | null;
};
type Offers = { problems: Offer[]; kit_hidden: boolean; left_out: string[]; largest_upload: number };
type Check = {
  passed: boolean; case_count: number; time_limit_ms: number | null;
  faults: string[]; warnings: string[]; skipped: string[];
  solutions: {
    file: string; expected: string[]; verdict: string | null; ok: boolean; time_ms?: number;
    case?: string; message?: string; skipped?: string; score?: number;
  }[];
};
type Version = {
  version: number; status: "checking" | "passed" | "failed"; user: string; uploaded_at: string;
  size: number; written: boolean; check: Check | null;
};
type WrittenCase = { input: string; answer?: string; sample?: boolean; subtask?: number };
type WrittenProblem = {
  title: string; statement: string; cases: WrittenCase[]; subtasks?: number[]; reference?: string;
  language?: string; time_seconds?: number; memory_mib?: number; float_tolerance?: number;
  hints?: string; editorial?: string;
};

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
