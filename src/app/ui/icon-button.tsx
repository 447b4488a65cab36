interface Props {
  label: string;
  title: string;
  /** An SVG path in a box of 14 by 14. */
  icon: string;
  onClick: () => void;
}

export function IconButton({ label, title, icon, onClick }: Props) {
  return (
    <button type="button" className="quiet" aria-label={label} title={title} onClick={onClick}>
      <svg
        width="14"
        height="14"
        viewBox="0 0 14 14"
        aria-hidden
        fill="none"
        stroke="currentColor"
        strokeWidth="1.2"
      >
        <path d={icon} />
      </svg>
    </button>
  );
}
