namespace Tame.Scheduler;

/// <summary>
/// Threads for deeply recursive work. .NET cannot catch a stack overflow, and a stack costs memory only as far as it is used.
/// </summary>
internal static class LargeStack
{
    private const int Size = 256 << 20;

    public static Thread Start(string name, ThreadStart body)
    {
        var thread = new Thread(body, Size) { Name = name, IsBackground = true };
        thread.Start();
        return thread;
    }

    /// <summary>Runs blocking work on a thread of its own.</summary>
    public static Task<T> RunAsync<T>(string name, Func<T> work, CancellationToken cancellation)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Start(name, () =>
        {
            try
            {
                result.SetResult(work());
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                result.SetCanceled(cancellation);
            }
            catch (Exception exception)
            {
                result.SetException(exception);
            }
        });
        return result.Task;
    }
}
