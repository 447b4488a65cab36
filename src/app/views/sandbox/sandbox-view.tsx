import { LessonCard } from '../../features/lessons/lesson-card.tsx';
import { SANDBOX } from '../../features/lessons/sandbox.tsx';

export default function SandboxView() {
  return (
    <div className="page learn">
      <p>
        Type a few words of any language and see every CIC that they make. The sandbox’s link holds its words,
        so you can bookmark them or hand them to a class. Your own corpus and work come back when you leave.
      </p>
      <ul className="lesson-cards plain-list">
        <LessonCard lesson={SANDBOX} />
      </ul>
    </div>
  );
}
