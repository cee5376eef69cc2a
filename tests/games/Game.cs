// What a game does with the C# client. Each step prints a line, for test_shipping.py to compare.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Globalization;
using System.Linq;
using System.Threading;
using Narrative;

static class Game
{
    static void Refused(Action action)
    {
        try { action(); Console.WriteLine("accepted"); }
        catch (NarrativeException error) { Console.WriteLine(error.Code + ": " + error.Message.Split('\n')[0]); }
    }

    static void Main(string[] command)
    {
        Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        Thread.CurrentThread.CurrentCulture = new CultureInfo("de-DE");
        Func<Server> start = () => new Server(command[0], command.Skip(1).ToArray());
        string save;
        using (var server = start())
        {
            var vars = new Dictionary<string, object> { ["hero"] = "Zoë \"\\\U0001F600", ["gold"] = 2f, ["luck"] = 0.25 };
            var session = server.Open(seed: "1", vars: vars);
            Console.WriteLine(session.Generate());
            var line = session.Line("bark");
            Console.WriteLine($"{line.Id} {line.Speaker} {line.Text} {line.Fields["pause"]}");
            var turn = session.Choose(session.Play("talk").Choices[0]);
            Console.WriteLine(string.Join("|", turn.Lines.Select(said => said.Text).Concat(turn.Choices.Select(c => c.Line.Text))));
            var quest = session.Play("quest");
            Console.WriteLine(session.Choose(quest.Choices[1]).Text);
            save = session.Save();
            Refused(() => session.Generate("lost"));
            Process.GetProcessById(server.ProcessId).Kill();
            Refused(() => session.Generate());
            Refused(() => session.Generate());
            Console.WriteLine(server.IsAlive);
            session.Dispose();
        }
        int id;
        using (var server = start())
        {
            id = server.ProcessId;
            Refused(() => server.Restore("{\"seed\": "));
            var session = server.Restore(save);
            var turn = session.Choose(session.Play("talk").Choices[0]);
            Console.WriteLine($"{turn.Text} {turn.Ending} {session.Vars()["gold"]} {session.Start("talk").Text}");
        }
        Console.WriteLine(System.IO.Directory.Exists("/proc/" + id));
        using (var server = new Server("sleep", "60") { Timeout = TimeSpan.FromSeconds(0.5) })
            Refused(() => server.Open(seed: new string('x', 200000)));
        Refused(() => new Server("no-such-program"));
    }
}
