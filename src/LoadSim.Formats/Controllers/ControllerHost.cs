using System.Diagnostics;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;

namespace LoadSim.Formats.Controllers;

/// <summary>
/// The program of a <see cref="HostProcess"/>: it loads the library, and calls it once for each request. A request is the whole swap array
/// the first time, and its exchanged part after that. A reply is the length of a failure's text (0 for none), that part, and the text.
/// It uses nothing but the framework, so that it starts quickly and wherever this assembly lies.
/// </summary>
internal static unsafe class ControllerHost
{
    public const string FolderPrefix = "loadsim-controller-";
    public const string SocketName = "channel";
    public const string FolderVariable = "LOADSIM_CONTROLLER_FOLDER";
    public const string LibraryVariable = "LOADSIM_CONTROLLER_LIBRARY";
    public const string InputVariable = "LOADSIM_CONTROLLER_INPUT";
    public const string ProcedureVariable = "LOADSIM_CONTROLLER_PROCEDURE";
    public const int ReplyBytes = sizeof(int) + ExchangedBytes;

    private const int ExchangedBytes = SwapArray.Exchanged * sizeof(float);
    private const int MessageCapacity = 1024;

    // Libraries write past the lengths that they are told.
    private const int TextBytes = 1 << 16;

    public static int Main()
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is not { } folder)
        {
            Console.Error.WriteLine("This is a part of LoadSim that holds a controller library. The command is 'loadsim'.");
            return 2;
        }

        // Ctrl-C and a batch system signal the whole process group. LoadSim decides when to stop; a case must not count as crashed.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = true);
        var lifeline = new Thread(() => EndWithParent(folder));
        lifeline.Start();
        try
        {
            using var channel = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
            channel.Connect(new UnixDomainSocketEndPoint(Path.Combine(folder, SocketName)));
            Serve(channel, folder);
        }
        catch (SocketException)
        {
            // LoadSim is gone, and the lifeline clears up.
        }

        lifeline.Join();
        return 0;
    }

    /// <summary>False when the other side has closed the socket.</summary>
    public static bool Fill(Socket channel, Span<byte> bytes)
    {
        for (int read; !bytes.IsEmpty; bytes = bytes[read..])
        {
            if ((read = channel.Receive(bytes)) == 0)
            {
                return false;
            }
        }

        return true;
    }

    public static void Remove(string folder)
    {
        try
        {
            if (Path.GetFileName(folder).StartsWith(FolderPrefix, StringComparison.Ordinal))
            {
                Directory.Delete(folder, recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A scratch folder left behind is no reason to fail a case.
        }
    }

    /// <summary>Standard input ends when LoadSim does, however it died, and even while the library hangs.</summary>
    private static void EndWithParent(string folder)
    {
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Remove(folder);
        Process.GetCurrentProcess().Kill();
    }

    private static void Serve(Socket channel, string folder)
    {
        var swap = (float*)NativeMemory.AllocZeroed(2 * SwapArray.Length, sizeof(float));
        if (!Fill(channel, new Span<byte>(swap, SwapArray.Length * sizeof(float))))
        {
            return;
        }

        var (procedure, failure) = Load();
        var input = NativeText(Environment.GetEnvironmentVariable(InputVariable) ?? "", out var inputLength);
        var logName = NativeText(Path.Combine(folder, "case.SrvD"), out var logNameLength);
        var message = NativeText("", out _);
        var exchanged = new Span<byte>(swap, ExchangedBytes);
        var reply = new byte[ReplyBytes];
        while (failure is null)
        {
            // Records 49 to 51 and 64: the lengths of the three strings.
            (swap[48], swap[49], swap[50], swap[63]) = (MessageCapacity, inputLength, logNameLength, logNameLength);
            var status = 0;
            message[0] = 0;
            ((delegate* unmanaged[Cdecl]<float*, int*, byte*, byte*, byte*, void>)procedure)(swap, &status, input, logName, message);
            if (status < 0)
            {
                var said = Encoding.UTF8.GetString(message, MessageCapacity).Split('\0')[0].ReplaceLineEndings(" ").Trim();
                failure = $"gave up: {(said.Length > 0 ? said : "it gave no reason")}";
                break;
            }

            exchanged.CopyTo(reply.AsSpan(sizeof(int)));
            channel.Send(reply);
            if (!Fill(channel, exchanged))
            {
                return;
            }
        }

        var text = Encoding.UTF8.GetBytes(failure);
        MemoryMarshal.Write(reply, text.Length);
        channel.Send([.. reply, .. text]);
    }

    private static (nint Procedure, string? Failure) Load()
    {
        var name = Environment.GetEnvironmentVariable(ProcedureVariable) ?? "";
        try
        {
            var library = NativeLibrary.Load(Environment.GetEnvironmentVariable(LibraryVariable) ?? "");
            return NativeLibrary.TryGetExport(library, name, out var procedure)
                ? (procedure, null)
                : (0, $"has no symbol '{name}': it must export that function");
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            // The system's own reason, such as another library that is missing, comes last.
            return (0, $"could not be loaded: {error.Message.Trim().Split('\n')[^1]}");
        }
    }

    private static byte* NativeText(string text, out int lengthWithEnd)
    {
        var bytes = (byte*)NativeMemory.AllocZeroed(TextBytes);
        lengthWithEnd = Encoding.UTF8.GetBytes(text, new Span<byte>(bytes, TextBytes - 1)) + 1;
        return bytes;
    }
}
