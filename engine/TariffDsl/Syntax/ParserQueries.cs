using Sprache;

namespace TariffDsl.Syntax;

/// <summary>
/// What <c>from … select</c> means for a parser. Sprache's own methods mean the same, but build new parsers at every
/// step of every formula.
/// </summary>
internal static class ParserQueries
{
    public static Parser<TResult> Select<T, TResult>(this Parser<T> parser, Func<T, TResult> convert) =>
        input =>
        {
            var result = parser(input);
            return result.WasSuccessful
                ? Result.Success(convert(result.Value), result.Remainder)
                : Failed<T, TResult>(result);
        };

    public static Parser<TResult> SelectMany<TFirst, TSecond, TResult>(
        this Parser<TFirst> parser,
        Func<TFirst, Parser<TSecond>> next,
        Func<TFirst, TSecond, TResult> join
    ) =>
        input =>
        {
            var first = parser(input);
            if (!first.WasSuccessful)
            {
                return Failed<TFirst, TResult>(first);
            }

            var second = next(first.Value)(first.Remainder);
            return second.WasSuccessful
                ? Result.Success(join(first.Value, second.Value), second.Remainder)
                : Failed<TSecond, TResult>(second);
        };

    private static IResult<TResult> Failed<T, TResult>(IResult<T> failure) =>
        Result.Failure<TResult>(failure.Remainder, failure.Message, failure.Expectations);
}
