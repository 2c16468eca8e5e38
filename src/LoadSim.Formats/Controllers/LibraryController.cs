using System.Net.Sockets;
using System.Runtime.InteropServices;
using LoadSim.Control;

namespace LoadSim.Formats.Controllers;

/// <summary>
/// One case's instance of a controller library. Such libraries keep global state and can crash, so it lives in a process of its own,
/// which runs <see cref="ControllerHost"/>.
/// </summary>
internal sealed class LibraryController : IExternalController
{
    private readonly ControllerLibrary library;
    private readonly SwapArray swap;
    private readonly HostProcess host;
    private readonly byte[] reply = new byte[ControllerHost.ReplyBytes];
    private Socket? channel;
    private bool answered;

    public LibraryController(ControllerLibrary library, IReadOnlyDictionary<int, double> settings)
    {
        this.library = library;
        swap = new SwapArray(settings, library.Collective);
        host = library.Fault() is { } fault ? throw new ControllerException(fault) : new HostProcess(library);
    }

    private Span<byte> Exchanged => MemoryMarshal.AsBytes(swap.Values.AsSpan(0, SwapArray.Exchanged));

    public void Send(in Measurements measurements)
    {
        var first = channel is null;
        channel ??= host.Connect(library.Timeout);
        answered = false;
        swap.Put(first ? SwapArray.FirstCall : SwapArray.Step, measurements);
        try
        {
            channel.Send(first ? MemoryMarshal.AsBytes(swap.Values.AsSpan()) : Exchanged);
        }
        catch (SocketException)
        {
            throw host.Ending();
        }
    }

    public Demands Receive()
    {
        Fill(reply);
        var failureLength = MemoryMarshal.Read<int>(reply);
        if (failureLength != 0)
        {
            var text = new byte[Math.Clamp(failureLength, 0, ushort.MaxValue)];
            Fill(text);
            throw new ControllerException($"the controller library {library.Path} {Text.TextFile.Decode(text)}");
        }

        answered = true;
        reply.AsSpan(sizeof(int)).CopyTo(Exchanged);
        return swap.Take();
    }

    public void Dispose()
    {
        try
        {
            if (answered)
            {
                // The library may close its files; whatever it answers, the case is over.
                answered = false;
                swap[1] = SwapArray.LastCall;
                channel!.Send(Exchanged);
                channel.Receive(reply);
            }
        }
        catch (SocketException)
        {
        }
        finally
        {
            host.Dispose();
            channel?.Dispose();
        }
    }

    private void Fill(Span<byte> bytes)
    {
        try
        {
            if (!ControllerHost.Fill(channel!, bytes))
            {
                throw host.Ending();
            }
        }
        catch (SocketException error)
        {
            throw error.SocketErrorCode is SocketError.TimedOut or SocketError.WouldBlock
                ? new ControllerException($"the controller library {library.Path} hangs: it gave no answer within {library.Timeout} s")
                : host.Ending();
        }
    }
}
