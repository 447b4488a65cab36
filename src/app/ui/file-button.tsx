import { useRef } from 'react';

/** A button that asks for one file. `name` is the hidden field's, for whoever fills it directly. */
export function FileButton({
  label,
  name,
  onFile,
}: {
  label: string;
  name: string;
  onFile(file: File): void;
}) {
  const field = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => field.current?.click()}>
        {label}
      </button>
      <input
        ref={field}
        type="file"
        hidden
        aria-label={name}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // The same file may be chosen again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}
