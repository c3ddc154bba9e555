namespace TariffDsl.Binding;

internal static class ExactLines
{
    extension(LineRule line)
    {
        /// <summary>Whether its rounded rows have to add up to what it recovers.</summary>
        public bool IsExact => line.Declaration.ExactRounding is not null && line.Recovers is not null;
    }
}
