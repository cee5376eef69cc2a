// A client for `narrative serve --stdio`. It is C# 7 and needs only .NET Standard 2.0.
// MIT licence, as the rest of narrative.

using System;
using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading;
using Data = System.Collections.Generic.Dictionary<string, object>;

namespace Narrative
{
    /// <summary>A refused request. Code is the server's, or "server_gone" if it has died.</summary>
    public sealed class NarrativeException : Exception
    {
        public readonly string Code, Fix, File;
        public readonly int Line;

        internal NarrativeException(string code, string message, string fix = "", string file = null, int line = 0)
            : base(message)
        {
            Code = code;
            Fix = fix;
            File = file;
            Line = line;
        }
    }

    /// <summary>A text with its id, its speaker (null for narration) and the writer's fields.</summary>
    public sealed class Line
    {
        public readonly string Text, Id, Speaker;
        public readonly Data Fields;

        internal Line(object answer)
        {
            var data = (Data)answer;
            Text = (string)data["text"];
            Id = (string)data["id"];
            Speaker = (string)data["speaker"];
            Fields = (Data)data["fields"];
        }
    }

    /// <summary>Something that the player can do. Only a dialogue's choices have a Line.</summary>
    public sealed class Choice
    {
        public readonly string Label, Event;
        public readonly Data Roles;
        public readonly Line Line;
        internal readonly string Symbol;

        internal Choice(object answer, string symbol)
        {
            var data = (Data)answer;
            Label = (string)data["label"];
            Event = (string)data["event"];
            Roles = (Data)data["roles"];
            Line = data.ContainsKey("line") ? new Line(data["line"]) : null;
            Symbol = symbol;
        }
    }

    /// <summary>Where a story or a dialogue stands. Ending is null until it has ended.</summary>
    public sealed class Turn
    {
        public readonly string Text, Ending;
        public readonly List<Line> Lines;
        public readonly List<Choice> Choices;

        internal Turn(Data data, string symbol)
        {
            Text = (string)data["text"];
            Ending = (string)data["ending"];
            Lines = ((List<object>)data["lines"]).ConvertAll(line => new Line(line));
            Choices = ((List<object>)data["choices"]).ConvertAll(choice => new Choice(choice, symbol));
        }
    }

    /// <summary>A run of texts that remembers variables, decks and whatever is in play.</summary>
    public sealed class Session : IDisposable
    {
        readonly Server server;
        readonly object name;

        internal Session(Server server, Data answer)
        {
            this.server = server;
            name = answer["session"];
        }

        /// <summary>Any operation, with this session added to its arguments.</summary>
        public Data Call(string operation, Data arguments = null) =>
            server.Call(operation, new Data(arguments ?? new Data()) { ["session"] = name });

        public string Generate(string symbol = null, Data vars = null, string key = null) =>
            (string)Call("generate", new Data { ["symbol"] = symbol, ["vars"] = vars, ["key"] = key })["text"];

        public Line Line(string symbol = null, Data vars = null, string key = null) =>
            new Line(Call("line", new Data { ["symbol"] = symbol, ["vars"] = vars, ["key"] = key })["line"]);

        /// <summary>Sets any variables that are given, and returns all of them.</summary>
        public Data Vars(Data vars = null) => (Data)Call("vars", new Data { ["vars"] = vars })["vars"];

        /// <summary>Begins a story or a dialogue, or says where it stands.</summary>
        public Turn Play(string symbol = null, bool restart = false) =>
            new Turn(Call("play", new Data { ["symbol"] = symbol, ["restart"] = restart }), symbol);

        /// <summary>Opens a dialogue again, at its first node or at that one. It forgets nothing.</summary>
        public Turn Start(string symbol = null, string node = null) =>
            new Turn(Call("play", new Data { ["symbol"] = symbol, ["start"] = (object)node ?? true }), symbol);

        public Turn Choose(Choice choice)
        {
            var arguments = new Data { ["symbol"] = choice.Symbol, ["choice"] = choice.Event, ["roles"] = choice.Roles };
            return new Turn(Call("choose", arguments), choice.Symbol);
        }

        /// <summary>JSON text for the game's own save file, and for Server.Restore.</summary>
        public string Save() => Json.Write(Call("save")["save"]);

        public void Dispose()
        {
            try { Call("close"); }
            catch (NarrativeException) { } // It is closed already, or it went with its server.
        }
    }

    /// <summary>The server, as a child process. Threads may share it, and each call blocks.</summary>
    public sealed class Server : IDisposable
    {
        const int MostLogged = 40;
        static readonly Encoding Utf8 = new UTF8Encoding(false);

        readonly Process process;
        readonly BlockingCollection<string> answers = new BlockingCollection<string>();
        readonly Queue<string> log = new Queue<string>();
        readonly Thread logger;
        readonly object gate = new object();
        volatile bool isGone;

        /// <summary>How long a call may take, before the server is taken for dead and is stopped.</summary>
        public TimeSpan Timeout = TimeSpan.FromSeconds(60);

        public readonly int ProcessId;

        /// <summary>For example: new Server("narrative", "serve", "--stdio", "town.yaml")</summary>
        public Server(string program, params string[] arguments)
        {
            var start = new ProcessStartInfo(program, string.Join(" ", arguments.Select(Quoted)))
            {
                UseShellExecute = false,
                CreateNoWindow = true,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Utf8,
                StandardErrorEncoding = Utf8,
            };
            try { process = Process.Start(start); }
            catch (System.ComponentModel.Win32Exception error)
            {
                throw new NarrativeException("server_gone", $"{program} could not be started: {error.Message}");
            }
            ProcessId = process.Id;
            Read(process.StandardOutput, answers.Add, answers.CompleteAdding);
            logger = Read(process.StandardError, Note, () => { }); // A full pipe would stall the server.
        }

        public bool IsAlive => !isGone && !answers.IsAddingCompleted;

        /// <summary>The last lines of the server's error output, where its warnings go.</summary>
        public string Log
        {
            get { lock (log) return string.Join("\n", log); }
        }

        public Session Open(string grammar = null, string seed = null, Data vars = null) =>
            new Session(this, Call("open", new Data { ["grammar"] = grammar, ["seed"] = seed, ["vars"] = vars }));

        public Session Restore(string save, string grammar = null) =>
            new Session(this, Call("restore", new Data { ["grammar"] = grammar, ["save"] = Json.Read(save) }));

        /// <summary>Any operation. Whole numbers come back as long, and others as double.</summary>
        public Data Call(string operation, Data arguments = null)
        {
            var request = Utf8.GetBytes(Json.Write(new Data(arguments ?? new Data()) { ["op"] = operation }) + "\n");
            Data answer;
            lock (gate) answer = Exchange(request);
            if (!answer.ContainsKey("error")) return answer;
            var error = (Data)answer["error"];
            throw new NarrativeException((string)error["code"], (string)error["message"], (string)error["fix"],
                (string)error["file"], Convert.ToInt32(error["line"]));
        }

        Data Exchange(byte[] request)
        {
            if (isGone) throw Gone("has stopped");
            // A server that hangs may stop reading too, so the deadline covers the writing as well.
            using (var deadline = new CancellationTokenSource(Timeout))
            using (deadline.Token.Register(Kill))
            {
                try
                {
                    process.StandardInput.BaseStream.Write(request, 0, request.Length);
                    process.StandardInput.BaseStream.Flush();
                    if (answers.TryTake(out string line, Timeout))
                        return Json.Read(line) as Data ?? throw Gone("gave something that is not an answer");
                }
                catch (IOException) { }
                catch (ObjectDisposedException) { }
                catch (NarrativeException) when (!isGone) { throw Gone("gave something that is not JSON"); }
                throw Gone(deadline.IsCancellationRequested || !answers.IsAddingCompleted && !process.WaitForExit(200)
                    ? "did not answer in time" : "has stopped");
            }
        }

        NarrativeException Gone(string what)
        {
            Kill(); // A late answer would be taken for that of the next request.
            logger.Join(500);
            return new NarrativeException("server_gone", $"the narrative server {what}\n{Log}".Trim(),
                "Start a new Server, and restore the last save.");
        }

        void Kill()
        {
            isGone = true;
            try { process.Kill(); }
            catch (InvalidOperationException) { }
            catch (System.ComponentModel.Win32Exception) { }
        }

        /// <summary>The server stops when its input closes, so it also ends if the game crashes.</summary>
        public void Dispose()
        {
            isGone = true;
            try { process.StandardInput.Close(); }
            catch (IOException) { }
            catch (ObjectDisposedException) { }
            if (!process.WaitForExit(2000)) Kill();
        }

        void Note(string line)
        {
            lock (log)
            {
                log.Enqueue(line);
                if (log.Count > MostLogged) log.Dequeue();
            }
        }

        static Thread Read(StreamReader reader, Action<string> each, Action done)
        {
            var thread = new Thread(() =>
            {
                try { for (string line; (line = reader.ReadLine()) != null;) each(line); }
                catch (IOException) { }
                catch (ObjectDisposedException) { }
                done();
            }) { IsBackground = true };
            thread.Start();
            return thread;
        }

        // The rule by which .NET splits a command line again, on every platform.
        static string Quoted(string argument) =>
            "\"" + Regex.Replace(argument, "(\\\\*)(\"|\\z)", m => m.Groups[1].Value + m.Groups[1].Value + (m.Groups[2].Value == "" ? "" : "\\\"")) + "\"";
    }

    /// <summary>JSON, since Unity and Godot have no library for it in common.</summary>
    static class Json
    {
        static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

        public static string Write(object value)
        {
            if (value == null) return "null";
            if (value is bool) return (bool)value ? "true" : "false";
            if (value is string || value is char || value is Enum)
                return "\"" + Regex.Replace(value.ToString(), "[^ !#-\\[\\]-~]", m => "\\u" + ((int)m.Value[0]).ToString("x4")) + "\"";
            if (value is IDictionary pairs)
                return "{" + string.Join(",", pairs.Keys.Cast<object>().Select(key => Write(Convert.ToString(key, Plain)) + ":" + Write(pairs[key]))) + "}";
            if (value is IEnumerable items) return "[" + string.Join(",", items.Cast<object>().Select(Write)) + "]";
            if (value is double || value is float) return ((IFormattable)value).ToString("R", Plain);
            if (value is decimal || value.GetType().IsPrimitive) return Convert.ToString(value, Plain);
            throw new NarrativeException("bad_request", $"a {value.GetType().Name} cannot be sent", "Put its fields in a dictionary.");
        }

        public static object Read(string text)
        {
            try
            {
                int at = 0;
                var value = Value(text = text.TrimStart('\uFEFF').Trim() + "\0", ref at, 0);
                if (at == text.Length - 1) return value;
            }
            catch (Exception error) when (error is FormatException || error is OverflowException || error is IndexOutOfRangeException || error is ArgumentException) { }
            throw new NarrativeException("bad_request", "this is not JSON");
        }

        static bool Takes(string text, ref int at, string token)
        {
            while (char.IsWhiteSpace(text[at])) at++;
            if (string.CompareOrdinal(text, at, token, 0, token.Length) != 0) return false;
            at += token.Length;
            return true;
        }

        static object Value(string text, ref int at, int depth)
        {
            if (depth > 200) throw new FormatException();
            if (Takes(text, ref at, "null")) return null;
            if (Takes(text, ref at, "true")) return true;
            if (Takes(text, ref at, "false")) return false;
            if (Takes(text, ref at, "\"")) return Text(text, ref at);
            if (Takes(text, ref at, "["))
            {
                var items = new List<object>();
                while (!Takes(text, ref at, "]"))
                {
                    if (items.Count > 0 && !Takes(text, ref at, ",")) throw new FormatException();
                    items.Add(Value(text, ref at, depth + 1));
                }
                return items;
            }
            if (Takes(text, ref at, "{"))
            {
                var pairs = new Data();
                while (!Takes(text, ref at, "}"))
                {
                    if (pairs.Count > 0 && !Takes(text, ref at, ",") || !Takes(text, ref at, "\"")) throw new FormatException();
                    var key = Text(text, ref at);
                    if (!Takes(text, ref at, ":")) throw new FormatException();
                    pairs[key] = Value(text, ref at, depth + 1);
                }
                return pairs;
            }
            int start = at;
            while ("+-.0123456789eE".IndexOf(text[at]) >= 0) at++;
            var number = text.Substring(start, at - start);
            if (long.TryParse(number, NumberStyles.AllowLeadingSign, Plain, out long whole)) return whole;
            return double.Parse(number, NumberStyles.Float, Plain);
        }

        static string Text(string text, ref int at)
        {
            var found = new StringBuilder();
            for (char next; (next = text[at++]) != '"';)
            {
                if (next != '\\') found.Append(next);
                else if ((next = text[at++]) != 'u') found.Append("\b\f\n\r\t\"\\/"["bfnrt\"\\/".IndexOf(next)]);
                else found.Append((char)int.Parse(text.Substring((at += 4) - 4, 4), NumberStyles.HexNumber, Plain));
            }
            return found.ToString();
        }
    }
}
